package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/** The local size of a transform, to which errors and residuals are relative. */
public final class Envelope {
  /** Quadrature and rounding inside the methods are no better than this, relative to L. */
  public static final double FLOOR = 1e-12;

  /** This share of σ_I keeps a row on an edge from changing sides with the unit. */
  public static final double MARGIN = 1e-6;

  private Envelope() {}

  /** max_j |L_j| exp(−|σ_i − σ_j|/σ_I). That rate of fall holds for the Lorentzian only. */
  public static double[] of(Transform data) {
    double[] size = Arrays.stream(data.values()).map(Math::abs).toArray();
    IntStream.range(0, size.length).filter(Masking.of(data)).forEach(i -> size[i] = 0);
    for (int i = 1; i < size.length; i++) {
      size[i] = Math.max(size[i], size[i - 1] * decay(data, i));
    }
    for (int i = size.length - 1; i > 0; i--) {
      size[i - 1] = Math.max(size[i - 1], size[i] * decay(data, i));
    }
    // Runs of exact zeros must not take all the weight.
    double floor = FLOOR * Vectors.largest(size);
    return Arrays.stream(size).map(value -> Math.max(value, floor)).toArray();
  }

  /** The geometric mean of the sizes over the σ_I around each row, for data of one width. */
  static double[] averaged(Transform data, double[] sizes) {
    double reach = (0.5 + MARGIN) * data.sigmaI();
    double[] means = new double[sizes.length];
    double sum = 0;
    for (int i = 0, from = 0, to = 0; i < means.length; i++) {
      while (to < means.length && data.sigmaR(to) - data.sigmaR(i) < reach) {
        sum += Math.log(sizes[to++] / sizes[0]);
      }
      while (data.sigmaR(i) - data.sigmaR(from) > reach) {
        sum -= Math.log(sizes[from++] / sizes[0]);
      }
      means[i] = sizes[0] * Math.exp(sum / (to - from));
    }
    return means;
  }

  private static double decay(Transform data, int row) {
    return data.sigmaI(row) == data.sigmaI(row - 1)
        ? Math.exp((data.sigmaR(row - 1) - data.sigmaR(row)) / data.sigmaI(row))
        : 0;
  }
}
