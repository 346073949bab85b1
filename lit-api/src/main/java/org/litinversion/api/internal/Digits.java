package org.litinversion.api.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The digits of a number that was printed and read again. */
public final class Digits {
  /** Two numbers that agree in so many digits are the same quantity. */
  private static final int TELLING = 5;

  private Digits() {}

  /** Whether they are so few that another number may equal this one by chance. */
  public static boolean areFew(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().precision() < TELLING;
  }

  /** The standard deviations that the least common number of digits, or of decimals, leaves. */
  public static double[] rounding(double[] values) {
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
