package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.linear.ActiveColumns;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Lawson and Hanson's method for the lines of one stretch, at positions on a grid. Each pass brings
 * in a line at every local maximum of the slope of χ², and those that reach zero leave.
 */
final class Exchange {
  private final Stretches.Part part;
  private final SearchGrid grid;
  private final DoublePredicate allowed;
  private final Map<Double, Column> columns = new HashMap<>();
  private final ActiveColumns<Double> active = new ActiveColumns<>();
  private double[] residual;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(double[] unit, double length) {}

  /** For the positions that pass a test. */
  Exchange(Stretches.Part part, SearchGrid grid, DoublePredicate allowed) {
    this.part = part;
    this.grid = grid;
    this.allowed = allowed;
    residual = part.target();
  }

  /** Starts from strengths by position. */
  void start(Map<Double, Double> strengths) {
    strengths.forEach((position, strength) -> add(position, strength * column(position).length));
    optimise();
    project();
  }

  /**
   * Exchanges lines until a pass gains less than fitting one row would.
   *
   * @param coarse positions to try, beside those around the lines
   * @param step the nearest that one of these lies to its line
   */
  void improve(List<Double> coarse, double step, Progress progress) {
    columns.keySet().removeIf(position -> position != Math.rint(position) && !holds(position));
    double before;
    do {
      progress.report(0);
      before = residual();
      for (double position : steepest(coarse, step)) {
        if (add(position, 0)) {
          optimise();
        }
      }
      project();
    } while (gains(before, residual(), residual.length));
  }

  /** Whether a residual has fallen by more than the share of one row. */
  static boolean gains(double before, double after, int rows) {
    return after < before * Math.sqrt(1 - 1.0 / rows);
  }

  private double residual() {
    return Vectors.norm(residual);
  }

  /** By position. */
  NavigableMap<Double, Double> strengths() {
    NavigableMap<Double, Double> found = new TreeMap<>();
    for (int k = 0; k < active.keys().size(); k++) {
      double position = active.keys().get(k);
      if (active.value(k) > 0) {
        found.put(position, active.value(k) / column(position).length);
      }
    }
    return found;
  }

  private boolean holds(double position) {
    return active.keys().contains(position);
  }

  private Column column(double position) {
    return columns.computeIfAbsent(
        position,
        key -> {
          double[] column = part.column().apply(grid.energy(key));
          double length = Vectors.norm(column);
          return new Column(Vectors.scaled(length > 0 ? 1 / length : 0, column), length);
        });
  }

  /** A column that only rounding tells from the span of the others stays out. */
  private boolean add(double position, double value) {
    if (active.keys().size() == residual.length) {
      return false;
    }
    boolean independent = active.add(position, column(position).unit, value) > Envelope.FLOOR;
    if (!independent) {
      active.remove(active.keys().size() - 1);
    }
    return independent;
  }

  private void optimise() {
    ThinQr factors = active.factors();
    active.optimise(() -> factors.solve(Vectors.project(factors.basis(), part.target())));
  }

  private void project() {
    residual = part.target().clone();
    active.factors().removeFrom(residual);
  }

  /** The positions at which a new line lowers χ² faster than at those to either side. */
  private List<Double> steepest(List<Double> coarse, double step) {
    DoubleStream.Builder near = DoubleStream.builder();
    coarse.forEach(near::add);
    for (double position : active.keys()) {
      near.add(position);
      for (double offset = step;
          offset < 1 && position >= grid.first();
          offset *= SearchGrid.DENSITY) {
        near.add(Math.min(grid.last(), position + offset));
        near.add(Math.max(grid.first(), position - offset));
      }
    }
    double[] positions = near.build().sorted().toArray();
    Set<Double> taken = new HashSet<>(active.keys());
    List<Double> maxima = new ArrayList<>();
    double last = 0;
    boolean rising = true;
    for (int k = 0; k < positions.length; k++) {
      double position = positions[k];
      if (k > 0 && position == positions[k - 1]) {
        continue;
      }
      double slope =
          taken.contains(position) || !allowed.test(position)
              ? 0
              : Math.max(0, Vectors.dot(column(position).unit, residual));
      // A pole has no neighbours.
      boolean pole = position < grid.first();
      if (slope > last && rising && last > 0) {
        maxima.remove(maxima.size() - 1);
      }
      rising = slope > last;
      if (rising) {
        maxima.add(position);
      }
      last = pole ? 0 : slope;
    }
    return maxima;
  }
}
