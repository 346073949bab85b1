package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.Whitening;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The directions in which a response can move some rows by more than their errors. In them the
 * errors are independent and of size 1. Noise in any other direction says nothing about a fit.
 */
public final class Directions {
  /** A direction is left out if no response moves the data in it by this many deviations. */
  private static final double REACHED = 0.1;

  /** The kernel is sampled at this share of σ_I, or of the distance from the data. */
  private static final double CELL = 0.25;

  /** Beyond this many times the range of the data, it adds no direction. */
  private static final double FAR = 10;

  private final Transform rows;
  private final Whitening whitening;
  private final GramSchmidt span;
  private final Grid grid;

  /** What a line of strength 1 at each node gives in each direction. */
  private final double[][] reach;

  private Directions(
      Transform rows, Whitening whitening, GramSchmidt span, Grid grid, double[][] reach) {
    this.rows = rows;
    this.whitening = whitening;
    this.span = span;
    this.grid = grid;
    this.reach = reach;
  }

  /** For a continuum from a result's threshold up, and lines where it has any. */
  public static Directions of(Result result, ThinnedRows few) {
    Transform rows = few.transform();
    Whitening whitening = few.whitening();
    Grid grid = grid(rows, result.problem().threshold());
    double[][] columns =
        DoubleStream.concat(
                Arrays.stream(grid.nodes()), result.lines().stream().mapToDouble(Line::energy))
            .mapToObj(omega -> whitening.apply().apply(KernelShape.column(rows, omega)))
            .toArray(double[][]::new);
    double signal = Vectors.norm(whitening.apply().apply(rows.values()));
    GramSchmidt span = GramSchmidt.pivoted(columns, REACHED / Math.max(1, signal), Progress.none());
    return new Directions(
        rows,
        whitening,
        span,
        grid,
        Arrays.stream(columns).limit(grid.size()).map(span::project).toArray(double[][]::new));
  }

  /** The midpoint rule. */
  private static Grid grid(Transform rows, double threshold) {
    Interval data = rows.range();
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (double at = threshold; at < data.to() + FAR * (data.length() + rows.sigmaI()); ) {
      double step = CELL * Math.max(rows.sigmaI(), Math.max(data.from() - at, at - data.to()));
      nodes.add(at + step / 2);
      weights.add(step);
      at += step;
    }
    return Grid.of(nodes.build().toArray(), weights.build().toArray());
  }

  public int size() {
    return span.size();
  }

  /** Some rows in these directions. */
  public double[] of(double[] values) {
    return span.project(whitening.apply().apply(values));
  }

  /** The length of some rows outside these directions, in standard deviations. */
  double beyond(double[] values) {
    return span.removeFrom(whitening.apply().apply(values));
  }

  private double[] ofLine(double energy) {
    return of(KernelShape.column(rows, energy));
  }

  /** The most by which a response within a half-width, and lines within theirs, move the data. */
  public double[] moved(Response halfWidth, List<Line> lines) {
    double[] sums = new double[size()];
    for (int q = 0; q < grid.size(); q++) {
      addSizes(sums, grid.weight(q) * halfWidth.at(grid.node(q)), reach[q]);
    }
    lines.forEach(line -> addSizes(sums, line.strength(), ofLine(line.energy())));
    return sums;
  }

  private static void addSizes(double[] sums, double factor, double[] terms) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += Math.abs(factor * terms[j]);
    }
  }

  /** The standard deviation of the data that some draws give, in each direction. */
  public double[] scatter(List<Band.Draw> draws) {
    double[][] sums = new double[draws.size()][size()];
    for (int q = 0; q < grid.size(); q++) {
      for (int k = 0; k < sums.length; k++) {
        Vectors.addScaled(
            sums[k], grid.weight(q) * draws.get(k).response().at(grid.node(q)), reach[q]);
      }
    }
    Map<Double, double[]> columns = new HashMap<>();
    for (int k = 0; k < sums.length; k++) {
      for (Line line : draws.get(k).lines()) {
        Vectors.addScaled(
            sums[k], line.strength(), columns.computeIfAbsent(line.energy(), this::ofLine));
      }
    }
    return IntStream.range(0, size())
        .mapToDouble(j -> Vectors.deviation(Arrays.stream(sums).mapToDouble(d -> d[j]).toArray()))
        .toArray();
  }
}
