package org.litinversion.kernel.internal.errors;

/** What noise can do by chance. Every test of a table's errors and lines rests on this level. */
public final class Chance {
  /** One free parameter gains this much log likelihood from noise once in a thousand times. */
  public static final double GAIN = 5.4;

  /** The same as a probability. */
  public static final double LEVEL = 1e-3;

  private Chance() {}

  /** The standard deviations that one number reaches as rarely: 3.3. */
  public static double deviations() {
    return Math.sqrt(2 * GAIN);
  }

  /** The root of a χ² that noise in some directions reaches as rarely. Its deviation is 1/√2. */
  public static double chi(int directions) {
    return Math.sqrt(directions) + Math.sqrt(GAIN);
  }

  /** What some parameters must take from χ² to earn their place. */
  public static double price(double parameters) {
    return 2 * GAIN * parameters;
  }

  /** Whether a root mean square of some numbers is too large for a standard deviation of 1. */
  static boolean exceedsOne(double scatter, int count) {
    return scatter > 1 && count * (scatter * scatter - 1 - 2 * Math.log(scatter)) > 2 * GAIN;
  }

  /**
   * What the largest of some numbers reaches, over the root mean square of others. This is the
   * likelihood ratio of Student's t, so it grows as the others get fewer.
   */
  static double largest(int tried, int others) {
    return Math.sqrt(others * Math.expm1(2 * (GAIN + Math.log(tried)) / others));
  }
}
