package org.litinversion.pipeline.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The energies at which a response may have strength, cut into cells over which a kernel varies
 * little.
 *
 * @param edges of the continuum's cells, out to where every kernel has reached its asymptote
 * @param poles the further energies at which there may be a line
 * @param reachesDown whether there is no threshold
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Support(double[] edges, List<Double> poles, boolean reachesDown) {
  /** A cell is this share of σ_I, or of its distance from the data. */
  private static final double CELL = 0.125;

  /** Beyond this many times the range of the data, the cells grow faster. */
  private static final double FAR = 100;

  /** This many times that range away, a kernel is a pure power to the last digits. */
  private static final double END = 1e14;

  /** A weight is sampled at this many places in a cell, and the cell is halved at most so often. */
  private static final int SAMPLES = 16;

  private static final int HALVINGS = 12;

  /** It is resolved if a parabola follows it to this share of its bend, or of its size. */
  private static final double RESOLVED = 0.25;

  private static final double ROUNDING = 1e-6;

  /** From a threshold on, which may be −∞, for data that cover a range at some width. */
  static Support of(double threshold, Interval data, double width, List<Double> poles) {
    double size = data.length() + width;
    DoubleStream.Builder edges = DoubleStream.builder();
    for (double at = Math.max(threshold, data.from() - END * size); at < data.to() + END * size; ) {
      edges.add(at);
      double distance = Math.max(data.from() - at, at - data.to());
      at += distance > FAR * size ? distance / 2 : CELL * Math.max(width, distance);
    }
    return new Support(edges.build().toArray(), poles, Double.isInfinite(threshold));
  }

  /** With further edges wherever a weight jumps, or varies faster than the cells follow. */
  Support resolving(Weight weight) {
    Interval whole = new Interval(edges[0], edges[edges.length - 1]);
    double[] marked =
        merged(
            edges,
            Arrays.stream(weight.landmarks())
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
                .filter(whole::contains));
    double shortest =
        IntStream.range(1, edges.length)
            .mapToDouble(k -> edges[k] - edges[k - 1])
            .min()
            .orElseThrow();
    DoubleStream.Builder more = DoubleStream.builder();
    for (int k = 1; k < marked.length; k++) {
      if (marked[k - 1] >= weight.from() && marked[k] <= weight.to()) {
        // Far cells are long, and following an oscillation through all of them would take minutes.
        halve(
            weight,
            marked[k - 1],
            marked[k],
            marked[k] - marked[k - 1] > FAR * shortest ? 2 : HALVINGS,
            more);
      }
    }
    return new Support(merged(marked, more.build()), poles, reachesDown);
  }

  private static void halve(
      Weight weight, double from, double to, int left, DoubleStream.Builder edges) {
    if (left > 0 && !isResolved(weight, from, to)) {
      double middle = (from + to) / 2;
      edges.add(middle);
      halve(weight, from, middle, left - 1, edges);
      halve(weight, middle, to, left - 1, edges);
    }
  }

  private static boolean isResolved(Weight weight, double from, double to) {
    double[] f =
        Arrays.stream(new Interval(from, to).points(SAMPLES + 1)).map(weight::at).toArray();
    double slope = (f[SAMPLES] - f[0]) / 2;
    double bend = (f[SAMPLES] + f[0]) / 2 - f[SAMPLES / 2];
    double worst = 0;
    for (int k = 1; k < SAMPLES; k++) {
      double t = 2.0 * k / SAMPLES - 1;
      worst = Math.max(worst, Math.abs(f[SAMPLES / 2] + t * (slope + t * bend) - f[k]));
    }
    return !(worst > RESOLVED * Math.abs(bend) + ROUNDING * Vectors.largest(f)) || isFlank(f);
  }

  /** A steep flank shows its bend to the check, which then follows it by itself. */
  private static boolean isFlank(double[] f) {
    double sign = Math.signum(f[SAMPLES] - f[0]);
    return sign != 0
        && IntStream.range(0, SAMPLES).allMatch(k -> sign * (f[k + 1] - f[k]) >= 0)
        && Math.abs(f[SAMPLES] + f[0] - 2 * f[SAMPLES / 2]) > Math.abs(f[SAMPLES] - f[0]) / 2;
  }

  private static double[] merged(double[] edges, DoubleStream more) {
    return DoubleStream.concat(Arrays.stream(edges), more).sorted().distinct().toArray();
  }
}
