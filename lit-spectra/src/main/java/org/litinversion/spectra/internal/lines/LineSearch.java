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
final class LineSearch {
  /** Each halving gains a factor 4 in the misfit; these many reach double precision. */
  private static final int HALVINGS = 20;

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
  private final SearchGrid grid;
  private final List<Double> positions;
  private final double[] target;
  private final Map<Double, Column> columns = new HashMap<>();

  /** By position on the grid. */
  private final ActiveColumns<Double> active = new ActiveColumns<>();

  private double[] residual;
  private double work;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(double[] unit, double length) {}

  /** Lines by ascending energy, with the χ that they leave. */
  record Found(List<Line> lines, double residual) {}

  private LineSearch(WeightedData data, SearchGrid grid, List<Double> positions, double[] target) {
    this.data = data;
    this.grid = grid;
    this.positions = positions;
    this.target = target;
    residual = target.clone();
  }

  /** The best lines at the energies that a grid allows. */
  static Found run(WeightedData data, SearchGrid grid, Progress progress) {
    return new LineSearch(data, grid, grid.positions(), data.target()).refine(progress);
  }

  private Found refine(Progress progress) {
    double step = 1;
    for (int halving = 0, idle = 0;
        halving <= HALVINGS && idle < IDLE_HALVINGS && work < MOST_WORK;
        halving++) {
      progress.report((double) halving / HALVINGS);
      double before = Vectors.norm(residual);
      step = Math.scalb(1.0, -halving);
      exchange(step, progress.silent());
      idle = Vectors.norm(residual) > STALLED * before ? idle + 1 : 0;
    }
    return new Found(lines(step), Vectors.norm(residual));
  }

  private Column column(double position) {
    return columns.computeIfAbsent(
        position,
        key -> {
          double[] column = data.column(grid.energy(key));
          double length = Vectors.norm(column);
          return new Column(Vectors.scaled(length > 0 ? 1 / length : 0, column), length);
        });
  }

  private void exchange(double step, Progress progress) {
    Set<Double> useless = new HashSet<>();
    ThinQr factors = active.factors();
    for (int count = 0;
        count < EXCHANGES_PER_LINE * (1 + factors.size()) && factors.size() < target.length;
        count++) {
      progress.report(0);
      Optional<Double> next = steepest(step, useless);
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
  private Optional<Double> steepest(double step, Set<Double> useless) {
    List<Double> candidates = new ArrayList<>();
    for (double position : active.keys()) {
      for (double offset = step; offset < 1 && position >= grid.first(); offset *= 8) {
        candidates.add(Math.min(grid.last(), position + offset));
        candidates.add(Math.max(grid.first(), position - offset));
      }
    }
    candidates.removeIf(position -> !grid.isAllowed(position));
    candidates.addAll(0, positions);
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

  /** The lines by ascending energy. Neighbours on the last grid stand for one line between them. */
  private List<Line> lines(double step) {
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
      Line line = Line.of(grid.energy(entry.getKey()), entry.getValue());
      boolean adjacent = before >= grid.first() && entry.getKey() - before <= step;
      lines.add(adjacent ? Levels.merge(lines.remove(lines.size() - 1), line) : line);
      before = entry.getKey();
    }
    lines.sort(Comparator.comparingDouble(Line::energy));
    return lines;
  }
}
