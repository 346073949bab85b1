package org.litinversion.maxent;

/**
 * The entropy of one cell, through its Legendre transform. At the maximum the cell holds its
 * model's strength times {@link #ratio} of an exponent z.
 */
enum Entropy {
  /** Shannon-Jaynes: S = a − m − a ln(a/m). */
  POSITIVE,

  /** That of a = a₊ − a₋, where each part has the model m. */
  POSITIVE_NEGATIVE;

  /** a/m. */
  double ratio(double z) {
    return this == POSITIVE ? Math.exp(z) : 2 * Math.sinh(z);
  }

  /** The derivative of {@link #ratio}. */
  double slope(double z) {
    return this == POSITIVE ? Math.exp(z) : 2 * Math.cosh(z);
  }

  /** S/m. */
  double value(double z) {
    return slope(z) - slope(0) - z * ratio(z);
  }

  /** How far the integral of {@link #ratio} rises above its tangent at z, without cancellation. */
  double excess(double z, double step) {
    double rising = Math.exp(z + Math.log(aboveTangent(step)));
    return this == POSITIVE ? rising : rising + Math.exp(Math.log(aboveTangent(-step)) - z);
  }

  private static double aboveTangent(double step) {
    return Math.max(0, Math.expm1(step) - step);
  }
}
