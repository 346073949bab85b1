package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.litinversion.api.Interval;

/**
 * The energies at which lines are sought, by position. The integers are the first grid, which is
 * even over the data and spreads out beyond them.
 *
 * @param range where the data lie; lines above it are allowed
 * @param allowed the energies below it at which lines are allowed too
 * @param fixed further energies, at positions below the first
 */
record SearchGrid(
    Interval range,
    double sigmaI,
    List<Interval> allowed,
    Map<Double, Double> fixed,
    double first,
    double last) {
  /** Steps of the first grid in one σ_I. */
  static final int DENSITY = 8;

  /** Lines this many times the range away from the data add only a constant to them. */
  static final double FARTHEST = 100;

  static SearchGrid of(Interval range, double sigmaI, List<Interval> allowed, List<Double> poles) {
    double outside = Math.floor(DENSITY * Math.log1p(FARTHEST * (1 + range.length() / sigmaI)));
    double first = allowed.isEmpty() ? 0 : -outside;
    Map<Double, Double> fixed = new HashMap<>();
    for (double pole : poles) {
      fixed.put(first - 1 - fixed.size(), pole);
    }
    return new SearchGrid(
        range, sigmaI, allowed, fixed, first, Math.floor(inside(range, sigmaI) + outside));
  }

  /** The positions that a search always tries. */
  List<Double> positions() {
    List<Double> positions = new ArrayList<>();
    for (double position = first; position <= last; position++) {
      positions.add(position);
    }
    // A narrow range may lie between the points of the first grid.
    allowed.stream()
        .map(part -> range.from() - (part.from() + part.to()) / 2)
        .map(depth -> Math.max(first, -DENSITY * Math.log1p(depth / sigmaI)))
        .forEach(positions::add);
    positions.removeIf(position -> !isAllowed(position));
    fixed.keySet().stream().sorted().forEach(positions::add);
    return positions;
  }

  boolean isAllowed(double position) {
    return position >= 0
        || fixed.containsKey(position)
        || allowed.stream().anyMatch(part -> part.contains(energy(position)));
  }

  private static double inside(Interval range, double sigmaI) {
    return DENSITY * range.length() / sigmaI;
  }

  double energy(double position) {
    double inside = inside(range, sigmaI);
    double beyond =
        position < 0
            ? -Math.expm1(-position / DENSITY)
            : Math.expm1(Math.max(0, position - inside) / DENSITY);
    return fixed.getOrDefault(
        position,
        range.from() + sigmaI * (Math.max(0, Math.min(position, inside)) / DENSITY + beyond));
  }
}
