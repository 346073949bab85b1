package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.ActiveColumns;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * The non-negative measure that fits weighted data best. It is a set of lines, found by Lawson and
 * Hanson's method on a grid that is halved around them until they fit as closely as they should.
 */
public final class LineSearch {
  /** Steps of the first grid in one σ_I. */
  private static final int DENSITY = 8;

  /** Each halving gains a factor 4 in the misfit; these many reach double precision. */
  private static final int HALVINGS = 20;

  /** Lines this many times the range away from the data add only a constant to them. */
  static final double FARTHEST = 100;

  /** A column that differs by less than this from the span of the others is in it. */
  private static final double DEPENDENT = 1e-13;

  /** A line is exchanged a few times on each grid; far more often only in rounding. */
  private static final int EXCHANGES_PER_LINE = 30;

  /** A halving that leaves more than this share of χ gains nothing; three in a row end it. */
  private static final double STALLED = 0.9;

  private static final int IDLE_HALVINGS = 3;

  /**
   * No halving starts after this many products, a few seconds' worth, which hundreds of lines take.
   */
  private static final double MOST_WORK = 3e9;

  private final WeightedData data;
  private final Interval range;
  private final double sigmaI;
  private final double[] target;
  private final Map<Double, Column> columns = new HashMap<>();

  /** By position: 0 and the integers are the first grid, which spreads out beyond the data. */
  private final ActiveColumns<Double> active = new ActiveColumns<>();

  private final List<Double> grid = new ArrayList<>();
  private final Map<Double, Double> fixed = new HashMap<>();
  private final List<Interval> allowed;
  private final double first;
  private final double last;
  private double[] residual;
  private double step = 1;
  private double work;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(double[] unit, double length) {}

  /**
   * Searches from the start of a range on, and at some further energies.
   *
   * @param range where the data lie; lines above it are allowed
   * @param allowed the energies below it at which lines are allowed too
   */
  public LineSearch(
      WeightedData data,
      Interval range,
      double sigmaI,
      List<Interval> allowed,
      List<Double> poles,
      Progress progress) {
    this.data = data;
    this.range = range;
    this.sigmaI = sigmaI;
    target = data.target();
    residual = target.clone();
    double outside = Math.floor(DENSITY * Math.log1p(FARTHEST * (1 + range.length() / sigmaI)));
    first = allowed.isEmpty() ? 0 : -outside;
    this.allowed = allowed;
    last = Math.floor(inside() + outside);
    for (double position = first; position <= last; position++) {
      grid.add(position);
    }
    // A narrow range may lie between the points of the first grid.
    allowed.stream()
        .map(part -> range.from() - (part.from() + part.to()) / 2)
        .map(depth -> Math.max(first, -DENSITY * Math.log1p(depth / sigmaI)))
        .forEach(grid::add);
    grid.removeIf(position -> !isAllowed(position));
    for (double pole : poles) {
      fixed.put(first - 1 - fixed.size(), pole);
    }
    fixed.keySet().stream().sorted().forEach(grid::add);
    for (int halving = 0, idle = 0;
        halving <= HALVINGS && idle < IDLE_HALVINGS && work < MOST_WORK;
        halving++) {
      progress.report((double) halving / HALVINGS);
      double before = residual();
      step = Math.scalb(1.0, -halving);
      exchange(progress.silent());
      idle = residual() > STALLED * before ? idle + 1 : 0;
    }
  }

  private boolean isAllowed(double position) {
    return position >= 0 || allowed.stream().anyMatch(part -> part.contains(energy(position)));
  }

  private double inside() {
    return DENSITY * range.length() / sigmaI;
  }

  private double energy(double position) {
    double beyond =
        position < 0
            ? -Math.expm1(-position / DENSITY)
            : Math.expm1(Math.max(0, position - inside()) / DENSITY);
    return fixed.getOrDefault(
        position,
        range.from() + sigmaI * (Math.max(0, Math.min(position, inside())) / DENSITY + beyond));
  }

  private Column column(double position) {
    return columns.computeIfAbsent(
        position,
        key -> {
          double[] column = data.column(energy(key));
          double length = Vectors.norm(column);
          return new Column(Vectors.scaled(length > 0 ? 1 / length : 0, column), length);
        });
  }

  private void exchange(Progress progress) {
    Set<Double> useless = new HashSet<>();
    ThinQr factors = active.factors();
    for (int count = 0;
        count < EXCHANGES_PER_LINE * (1 + factors.size()) && factors.size() < target.length;
        count++) {
      progress.report(0);
      Optional<Double> next = steepest(useless);
      if (next.isEmpty()) {
        break;
      }
      if (active.add(next.get(), column(next.get()).unit) > DEPENDENT) {
        active.optimise(
            () -> {
              residual = target.clone();
              return factors.solve(factors.removeFrom(residual));
            });
      } else {
        active.remove(factors.size() - 1);
      }
      if (!active.keys().contains(next.get())) {
        useless.add(next.get());
      }
    }
    columns
        .keySet()
        .removeIf(position -> position != Math.rint(position) && !active.keys().contains(position));
  }

  /** The position at which a new line lowers χ² fastest, on the first grid or beside a line. */
  private Optional<Double> steepest(Set<Double> useless) {
    List<Double> candidates = new ArrayList<>();
    for (double position : active.keys()) {
      for (double offset = step; offset < 1 && position >= first; offset *= 8) {
        candidates.add(Math.min(last, position + offset));
        candidates.add(Math.max(first, position - offset));
      }
    }
    candidates.removeIf(position -> !isAllowed(position));
    candidates.addAll(0, grid);
    work += (double) candidates.size() * target.length;
    Set<Double> taken = new HashSet<>(active.keys());
    Double best = null;
    double steepest = 0;
    for (Double position : candidates) {
      double slope = Vectors.dot(column(position).unit, residual);
      if (slope > steepest && !taken.contains(position) && !useless.contains(position)) {
        steepest = slope;
        best = position;
      }
    }
    return Optional.ofNullable(best);
  }

  /** χ. */
  public double residual() {
    return Vectors.norm(residual);
  }

  /** The lines by ascending energy. Neighbours on the last grid stand for one line between them. */
  public List<Line> lines() {
    SortedMap<Double, Double> found = new TreeMap<>();
    for (int k = 0; k < active.keys().size(); k++) {
      double position = active.keys().get(k);
      if (active.value(k) > 0) {
        found.put(position, active.value(k) / column(position).length);
      }
    }
    List<Line> lines = new ArrayList<>();
    double before = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Double> entry : found.entrySet()) {
      Line line = Line.of(energy(entry.getKey()), entry.getValue());
      boolean adjacent = before >= first && entry.getKey() - before <= step;
      lines.add(adjacent ? Levels.merge(lines.remove(lines.size() - 1), line) : line);
      before = entry.getKey();
    }
    lines.sort(Comparator.comparingDouble(Line::energy));
    return lines;
  }
}
