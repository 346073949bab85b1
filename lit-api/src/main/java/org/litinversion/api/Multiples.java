package org.litinversion.api;

import java.util.Arrays;

/** The numbers of some data, times a factor. */
final class Multiples {
  private Multiples() {}

  static double[] of(double[] values, double factor) {
    Require.that(factor != 0, "the factor must not be zero");
    return Arrays.stream(values)
        .map(value -> Require.finite(factor * value, "a value times the factor"))
        .toArray();
  }

  static double[][] ofCovariance(double[][] matrix, double factor) {
    return Arrays.stream(matrix).map(row -> of(of(row, factor), factor)).toArray(double[][]::new);
  }
}
