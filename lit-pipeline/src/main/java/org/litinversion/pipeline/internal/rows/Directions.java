package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The directions in which a response can move some rows by more than their errors. In them the
 * errors are independent and of size 1. Noise in any other direction says nothing about a fit.
 */
public final class Directions {
  /** The kernel is sampled at this share of the distance over which it is smooth. */
  private static final double CELL = 0.25;

  /** Beyond this many times the range of the data, it adds no direction. */
  private static final double FAR = 10;

  private final CheckedRows rows;
  private final GramSchmidt span;
  private final Grid grid;

  /** The unit vector along the data. */
  private final double[] own;

  /** What a line of strength 1 at each node gives in each direction, and then along the data. */
  private final double[][] reach;

  private Directions(
      CheckedRows rows, GramSchmidt span, Grid grid, double[] own, double[][] reach) {
    this.rows = rows;
    this.span = span;
    this.grid = grid;
    this.own = own;
    this.reach = reach;
  }

  /** For a continuum from a result's threshold up, and lines where it has any. */
  public static Directions of(Result result) {
    return of(result, CheckedRows.of(result));
  }

  /** The same for each stretch of a long table in turn. Other data are one stretch. */
  public static Stream<Directions> inStretches(Result result) {
    return CheckedRows.inStretches(result).map(rows -> of(result, rows));
  }

  private static Directions of(Result result, CheckedRows rows) {
    Grid grid = grid(rows.scales());
    double[][] columns =
        DoubleStream.concat(
                Arrays.stream(grid.nodes()), result.lines().stream().mapToDouble(Line::energy))
            .mapToObj(rows.weighing()::column)
            .toArray(double[][]::new);
    GramSchmidt span = rows.weighing().reached(columns, Progress.none());
    double[] data = span.project(rows.weighing().target());
    double[] own = Vectors.scaled(1 / Math.max(1, Vectors.norm(data)), data);
    return new Directions(
        rows,
        span,
        grid,
        own,
        Arrays.stream(columns)
            .limit(grid.size())
            .map(column -> andAlong(own, span.project(column)))
            .toArray(double[][]::new));
  }

  private static double[] andAlong(double[] unit, double[] coordinates) {
    double[] all = Arrays.copyOf(coordinates, unit.length + 1);
    all[unit.length] = Vectors.dot(unit, coordinates);
    return all;
  }

  /** The midpoint rule. */
  private static Grid grid(Scales scales) {
    Interval data = scales.data().range();
    double last = Math.min(scales.end(), data.to() + FAR * (data.length() + scales.at(data.to())));
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (double at = scales.span().from(); at < last; ) {
      double step = Math.min(CELL * scales.smoothOver(at), scales.end() - at);
      nodes.add(at + step / 2);
      weights.add(step);
      at += step;
    }
    return Grid.of(nodes.build().toArray(), weights.build().toArray());
  }

  public int size() {
    return span.size();
  }

  /** The largest of their rows. */
  public double height() {
    return Vectors.largest(rows.weighing().values());
  }

  /** Values at all the rows of the data, in these directions. */
  public double[] of(double[] values) {
    return span.project(whitened(values));
  }

  /** Values at all the rows of the data, in these directions and all others. */
  public double[] whitened(double[] values) {
    return rows.weighing().whiten(Vectors.select(values, rows.taken()));
  }

  /** How far a line of strength 1 moves the rows outside these directions, when it is shifted. */
  double beyond(double from, double to) {
    double[] change = rows.weighing().kernel().apply(to);
    Vectors.addScaled(change, -1, rows.weighing().kernel().apply(from));
    return span.removeFrom(rows.weighing().whiten(change));
  }

  private double[] ofLine(double energy) {
    return andAlong(own, span.project(rows.weighing().column(energy)));
  }

  /** The share of its error here that the median row really has, since errors have a floor. */
  public double trueNoise() {
    return rows.trueNoise();
  }

  /**
   * The most by which a response within a half-width, and lines within theirs, move the data. Rows
   * on a finite support, such as moments, tell its places apart, and a smooth fit pools those. For
   * them the shift along the data follows.
   */
  public double[] moved(Response halfWidth, List<Line> lines) {
    double[] sums = new double[size() + (Double.isFinite(rows.scales().end()) ? 1 : 0)];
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

  /**
   * The standard deviation of the data that some draws give, in each direction and then along the
   * data.
   */
  public double[] scatter(List<Band.Draw> draws) {
    double[][] sums = new double[draws.size()][size() + 1];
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
    return IntStream.rangeClosed(0, size())
        .mapToDouble(j -> Vectors.deviation(Arrays.stream(sums).mapToDouble(d -> d[j]).toArray()))
        .toArray();
  }
}
