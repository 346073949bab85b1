package org.litinversion.kernel.internal.errors;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The rounding of numbers that were printed and read again. */
final class Digits {
  private Digits() {}

  /** The standard deviations that the least common number of digits, or of decimals, leaves. */
  static double[] rounding(double[] values) {
    List<BigDecimal> printed =
        Arrays.stream(values).mapToObj(v -> BigDecimal.valueOf(v).stripTrailingZeros()).toList();
    int digits = printed.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    int decimals = printed.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    return printed.stream()
        .mapToInt(
            v ->
                v.signum() == 0 ? decimals : Math.min(decimals, v.scale() + digits - v.precision()))
        .mapToDouble(place -> Math.pow(10, -place) / Math.sqrt(12))
        .toArray();
  }
}
