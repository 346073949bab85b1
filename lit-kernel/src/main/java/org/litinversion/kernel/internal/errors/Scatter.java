package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Noise relative to L, read from divided differences of high order, which remove the smooth signal.
 *
 * @param fastest the scatter between neighbouring rows
 * @param growth of the scatter between rows that lie further apart; 1 if the signal hides it
 */
public record Scatter(double fastest, double growth) {
  /** Errors relative to L below this are far more often last digits than statistics. */
  public static final double DIGITS = 1e-5;

  /** Higher orders reach lower noise on precise data, but need even spacing and many rows. */
  private static final int[] ORDERS = {3, 4, 6, 9, 13, 18, 24};

  /** The median of |z| for a standard normal z. */
  private static final double MEDIAN_TO_DEVIATION = 0.6745;

  /** Beyond this many deviations, a difference holds a sharp feature of the signal. */
  private static final double OUTLIER = 4;

  /** A higher order counts only if it gains more than chance would. */
  private static final double GAIN = 0.7;

  /** Noise alone keeps more than this share of its estimate from one order to the next. */
  private static final double LEVEL = 0.85;

  /** Enough windows for a few per cent on the median. */
  private static final int WINDOWS = 1000;

  /** Rows this far apart share much less of a correlated error than neighbours do. */
  private static final int STRIDE = 3;

  /** AR(1) noise grows by at most √3 over that stride; more than this is signal, less is chance. */
  private static final double LEAST_GROWTH = 1.35;

  private static final double MOST_GROWTH = 2.4;

  /** The growth saturates near ρ = 1, so larger values cannot be told apart. */
  private static final double MOST_CORRELATION = 0.9;

  /** With fewer rows, chance alone makes the scatter grow. */
  private static final int ROWS_FOR_CORRELATION = 100;

  /** Growth that is no proof alone, but confirms errors that are stated far above the scatter. */
  private static final double HINT = 1.1;

  /** The order at which the scatter of weak and of strong rows is compared. */
  private static final int SHAPE_ORDER = 9;

  /** Noise that grows as a smaller power of L than this is taken to be constant. */
  private static final double CONSTANT_POWER = 0.3;

  /** L must vary by this factor for the two shapes to be told apart. */
  private static final double CONTRAST = 3;

  /**
   * What the noise is proportional to: L, unless it is as large where L is small as where L is
   * large, which is what a fixed number of decimals does.
   */
  public static double[] shape(Transform data) {
    double[] envelope = Envelope.of(data);
    int windows = data.size() - SHAPE_ORDER;
    if (windows < 3 * SHAPE_ORDER || of(data, envelope).fastest < DIGITS) {
      return envelope;
    }
    double[] flat = new double[envelope.length];
    Arrays.fill(flat, Vectors.largest(envelope));
    IntToDoubleFunction size = first -> envelope[first + SHAPE_ORDER / 2];
    IntToDoubleFunction noise = first -> difference(data, flat, first, 1, SHAPE_ORDER);
    List<Integer> bySize =
        IntStream.range(0, windows)
            .boxed()
            .sorted(Comparator.comparingDouble(size::applyAsDouble))
            .toList();
    ToDoubleFunction<IntToDoubleFunction> strongOverWeak =
        value ->
            bySize.stream().skip(windows - windows / 3).mapToDouble(value::applyAsDouble).sum()
                / bySize.stream().limit(windows / 3).mapToDouble(value::applyAsDouble).sum();
    double contrast = strongOverWeak.applyAsDouble(size);
    return contrast > CONTRAST
            && strongOverWeak.applyAsDouble(noise) < Math.pow(contrast, CONSTANT_POWER)
        ? flat
        : envelope;
  }

  /** The noise in units of a shape. */
  public static Scatter of(Transform data, double[] envelope) {
    double[] near = byOrder(data, envelope, 1);
    double fastest = near.length == 0 ? 0 : near[0];
    for (double estimate : near) {
      fastest = estimate < GAIN * fastest ? estimate : fastest;
    }
    if (data.size() < ROWS_FOR_CORRELATION || fastest < DIGITS) {
      return new Scatter(fastest, 1);
    }
    // Once a higher order gains nothing, the signal is gone.
    double[] far = byOrder(data, envelope, STRIDE);
    for (int k = 1; k < far.length; k++) {
      if (far[k] > LEVEL * far[k - 1] && far[k] < MOST_GROWTH * near[k]) {
        return new Scatter(fastest, far[k] / near[k]);
      }
    }
    return new Scatter(fastest, 1);
  }

  /** Between neighbouring rows, if the scatter grows with distance as in AR(1) noise. */
  public double correlation() {
    double rho = 0;
    while (growth >= LEAST_GROWTH
        && rho < MOST_CORRELATION
        && share(Math.pow(rho, STRIDE)) < growth * share(rho)) {
      rho += 0.01;
    }
    return rho;
  }

  public boolean hintsAtCorrelation() {
    return growth > HINT;
  }

  /** The standard deviation of a row. */
  public double size() {
    return fastest / share(correlation());
  }

  private static double share(double rho) {
    return Math.sqrt((1 - rho) / (1 + rho));
  }

  /** The estimates from all orders for which there are enough rows. */
  private static double[] byOrder(Transform data, double[] envelope, int stride) {
    DoubleStream.Builder estimates = DoubleStream.builder();
    for (int order : ORDERS) {
      int windows = data.size() - order * stride;
      if (windows < Math.max(3, order)) {
        break;
      }
      double[] sizes = new double[Math.min(windows, WINDOWS)];
      Arrays.setAll(
          sizes,
          k ->
              difference(data, envelope, (int) ((long) k * windows / sizes.length), stride, order));
      estimates.add(deviation(sizes));
    }
    return estimates.build().toArray();
  }

  /** The root mean square without outliers, which scatters far less than the median does. */
  private static double deviation(double[] sizes) {
    Arrays.sort(sizes);
    double limit = OUTLIER * sizes[sizes.length / 2] / MEDIAN_TO_DEVIATION;
    int count = sizes.length;
    while (sizes[count - 1] > limit) {
      count--;
    }
    return Vectors.norm(Arrays.copyOf(sizes, count)) / Math.sqrt(count);
  }

  /** One divided difference, in units of what noise of relative size 1 would give. */
  private static double difference(
      Transform data, double[] envelope, int first, int stride, int order) {
    double step = (data.sigmaR(first + order * stride) - data.sigmaR(first)) / order;
    double sum = 0;
    double[] gains = new double[order + 1];
    for (int j = 0; j <= order; j++) {
      int row = first + j * stride;
      double product = 1;
      for (int k = 0; k <= order; k++) {
        product *= k == j ? 1 : (data.sigmaR(row) - data.sigmaR(first + k * stride)) / step;
      }
      sum += data.value(row) / envelope[first] / product;
      gains[j] = envelope[row] / envelope[first] / product;
    }
    return Math.abs(sum) / Vectors.norm(gains);
  }
}
