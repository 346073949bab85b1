package org.litinversion.pipeline.internal.combining;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.kernel.internal.linear.Vectors;

/** How one run of a series differs from another. */
public final class RunChange {
  /** A change above this share is too large to call a series settled. */
  public static final double UNSETTLED = 0.05;

  /** Changes below this share need not keep falling. */
  public static final double HARMLESS = 0.005;

  /** Responses are compared at this many energies, which resolves any peak that a basis shows. */
  private static final int POINTS = 2001;

  private RunChange() {}

  /** The L2 distance of the continua where both are trusted, relative to that of the run. */
  public static double ofContinuum(Result run, Result other) {
    double[] omega = common(run, other).points(POINTS);
    return Vectors.relativeDistance(other.response().at(omega), run.response().at(omega));
  }

  private static Interval common(Result run, Result other) {
    double from = run.trusted().from();
    double to = Math.min(Sum.trustedTo(List.of(run, other)), run.problem().span().to());
    if (to <= from) {
      throw new InvalidInputException(
          "two runs of the series share no energies: one is trusted in "
              + run.trusted()
              + ", and another in "
              + other.trusted());
    }
    return new Interval(from, to);
  }

  /**
   * The largest move of a level, over its distance from the threshold. The strongest level counts,
   * and each that holds enough of the strength to unsettle a series.
   */
  public static double ofBinding(Result run, Result before) {
    double threshold = run.problem().threshold();
    List<Line> levels = present(run).filter(line -> line.energy() < threshold).toList();
    double strongest = levels.stream().mapToDouble(l -> Math.abs(l.strength())).max().orElse(0);
    double least = Math.min(strongest, UNSETTLED * size(run, common(run, before)));
    NavigableMap<Double, Double> earlier = strengths(present(before));
    return levels.stream()
        .filter(level -> Math.abs(level.strength()) >= least)
        .mapToDouble(
            level ->
                nearest(earlier, level.energy())
                    .map(e -> Math.abs(e - level.energy()) / (threshold - level.energy()))
                    .orElse(1.0))
        .max()
        .orElse(0);
  }

  /** The strength that the lines have gained or lost, as a share of all strength. */
  public static double ofStrengths(Result run, Result before) {
    double change =
        run.lines().isEmpty()
            ? Parts.lines(before, energy -> true)
            : byLine(run, before).values().stream().mapToDouble(Math::abs).sum();
    Interval range = common(run, before);
    return change == 0 ? 0 : change / Math.max(size(run, range), size(before, range));
  }

  /** Levels move with the basis, so each earlier line counts toward the nearest of the run. */
  static NavigableMap<Double, Double> byLine(Result run, Result before) {
    NavigableMap<Double, Double> changes = strengths(run.lines().stream());
    for (Line line : before.lines()) {
      nearest(changes, line.energy())
          .ifPresent(energy -> changes.merge(energy, -line.strength(), Double::sum));
    }
    return changes;
  }

  /** A declared pole is listed even by a run that has no such level. */
  private static Stream<Line> present(Result run) {
    return run.lines().stream().filter(line -> line.strength() != 0);
  }

  private static NavigableMap<Double, Double> strengths(Stream<Line> lines) {
    NavigableMap<Double, Double> byEnergy = new TreeMap<>();
    lines.forEach(line -> byEnergy.merge(line.energy(), line.strength(), Double::sum));
    return byEnergy;
  }

  private static Optional<Double> nearest(NavigableMap<Double, Double> lines, double energy) {
    Double below = lines.floorKey(energy);
    Double above = lines.ceilingKey(energy);
    return Optional.ofNullable(
        below == null || (above != null && above - energy < energy - below) ? above : below);
  }

  private static double size(Result run, Interval range) {
    return Parts.size(run, range) + Parts.lines(run, energy -> true);
  }
}
