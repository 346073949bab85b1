package org.litinversion.api.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The independent errors of a very smooth curve, from its divided differences. Their order is that
 * at which the curve has dropped out best. Errors that neighbours share are not seen.
 */
public final class Scatter {
  private static final int HIGHEST_ORDER = 10;

  /** Fewer values cannot tell a bend from noise. */
  public static final int FEWEST = 8;

  /** Quadrature gives no row better than this share. */
  private static final double FLOOR = 1e-9;

  /** The median size of a unit normal. */
  private static final double MEDIAN = 0.6745;

  /**
   * Errors that are {@code size} times a shape, and how unlikely the differences are under them.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Guess(double[] shape, double size, double cost) {}

  private Scatter() {}

  /** The standard deviations. They go with the power 0, ½ or 1 of the values. */
  public static double[] of(double[] x, double[] y) {
    double[] sizes = envelope(y);
    Guess best =
        DoubleStream.of(0, 0.5, 1)
            .mapToObj(power -> Arrays.stream(sizes).map(size -> Math.pow(size, power)).toArray())
            .flatMap(
                shape ->
                    IntStream.rangeClosed(2, Math.min(HIGHEST_ORDER, x.length / 2))
                        .mapToObj(order -> guess(x, y, shape, order)))
            .min(Comparator.comparingDouble(Guess::cost))
            .orElseThrow();
    return IntStream.range(0, y.length)
        .mapToDouble(i -> Math.max(best.size * best.shape[i], FLOOR * sizes[i]))
        .toArray();
  }

  /** The largest of each value and its neighbours, since noise may take one to zero. */
  private static double[] envelope(double[] y) {
    double least = Math.ulp(Arrays.stream(y).map(Math::abs).max().orElseThrow());
    return IntStream.range(0, y.length)
        .mapToDouble(
            i ->
                Arrays.stream(y, Math.max(0, i - 1), Math.min(y.length, i + 2))
                    .map(Math::abs)
                    .max()
                    .orElseThrow())
        .map(size -> Math.max(size, least * least))
        .toArray();
  }

  private static Guess guess(double[] x, double[] y, double[] shape, int order) {
    double[] pulls = new double[x.length - order];
    for (int from = 0; from < pulls.length; from++) {
      double sum = 0;
      double square = 0;
      for (int i = from; i <= from + order; i++) {
        double weight = 1;
        for (int j = from; j <= from + order; j++) {
          weight *= j == i ? 1 : (x[from + order] - x[from]) / (x[i] - x[j]);
        }
        sum += weight * y[i];
        square = Math.hypot(square, weight * shape[i]);
      }
      pulls[from] = Math.abs(sum) / square;
    }
    Arrays.sort(pulls);
    // A steep start spoils a few differences, so they are capped at three deviations.
    double cap = 3 * pulls[pulls.length / 2] / MEDIAN;
    double size =
        Math.sqrt(
            Arrays.stream(pulls).map(p -> Math.pow(Math.min(p, cap), 2)).average().orElseThrow());
    double meanLog = Arrays.stream(shape).map(Math::log).average().orElseThrow();
    // Student's t with eight degrees of freedom forgives those, but not a wrong shape.
    double tail =
        Arrays.stream(pulls)
            .map(p -> 4.5 * Math.log1p(Math.pow(p / size, 2) / 8))
            .average()
            .orElseThrow();
    return new Guess(shape, size, Math.log(size) + meanLog + tail);
  }
}
