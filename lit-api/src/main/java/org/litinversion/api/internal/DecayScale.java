package org.litinversion.api.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How far above the threshold the continuum behind a correlator lies, roughly. */
public final class DecayScale {
  /** The range of a correlator ends this many times as far above the threshold. */
  public static final double REACH = 6;

  /** One broad peak fits no better than this share of the first value, however precise the data. */
  private static final double ROUGH = 0.01;

  private DecayScale() {}

  /**
   * The s of the x exp(−2x/s) that fits best beside some lines, for x = ω − threshold.
   *
   * @param lines the rows of each line
   * @param rows those of a response whose Laplace transform is given
   * @param signed whether strength can cancel, so that a second peak at a third of s may join
   */
  public static double of(
      double[] tau,
      double[] values,
      double[] errors,
      double threshold,
      List<double[]> lines,
      Function<DoubleUnaryOperator, double[]> rows,
      boolean signed) {
    double[] weights =
        Arrays.stream(errors)
            .map(error -> 1 / Math.max(error, ROUGH * Math.abs(values[0])))
            .toArray();
    List<double[]> taken = new ArrayList<>();
    for (double[] line : lines) {
      taken.add(unit(line, weights, taken));
    }
    double[] target = unit(values, weights, taken);
    double step =
        IntStream.range(1, tau.length).mapToDouble(i -> tau[i] - tau[i - 1]).min().orElseThrow();
    // Outside these limits a peak looks like a line at the threshold, or is seen by one row alone.
    double best = 1 / (2 * tau[tau.length - 1]);
    double most = 0;
    for (double s = best; s < 4 / step; s *= 1.1) {
      List<double[]> span = new ArrayList<>(taken);
      double overlap = 0;
      for (double half : signed ? new double[] {s / 2, s / 6} : new double[] {s / 2}) {
        double[] peak = rows.apply(t -> Math.exp(-threshold * t) / Math.pow(1 + half * t, 2));
        span.add(unit(peak, weights, span));
        overlap = Math.hypot(overlap, dot(span.get(span.size() - 1), target));
      }
      if (overlap > most) {
        most = overlap;
        best = s;
      }
    }
    return best;
  }

  /** Weighted, without its part along some unit vectors, and of length 1 unless nothing is left. */
  private static double[] unit(double[] vector, double[] weights, List<double[]> taken) {
    double[] rest = new double[vector.length];
    Arrays.setAll(rest, i -> vector[i] * weights[i]);
    double largest = Arrays.stream(rest).map(Math::abs).max().orElseThrow();
    Arrays.setAll(rest, i -> rest[i] / Math.max(largest, Double.MIN_NORMAL));
    for (double[] other : taken) {
      double along = dot(rest, other);
      Arrays.setAll(rest, i -> rest[i] - along * other[i]);
    }
    double length = Math.max(Math.sqrt(dot(rest, rest)), Double.MIN_NORMAL);
    Arrays.setAll(rest, i -> rest[i] / length);
    return rest;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
