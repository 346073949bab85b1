package org.litinversion.api;

/**
 * The least and the greatest value that an integral can have, with no assumption of smoothness. A
 * side with no bound is infinite.
 *
 * @param reason why a side has no bound; empty if both have one
 */
public record Bounds(double lower, double upper, Kind kind, String reason) {
  /** What the bounds rest on. */
  public enum Kind {
    /** Any non-negative response that fits the data at 95% confidence, by their stated errors. */
    STATED_ERRORS,
    /** The same by errors that were estimated from the data, so the confidence is approximate. */
    ESTIMATED_ERRORS,
    /** The spectrum of the truncated model behind the data, and not the true continuum. */
    TRUNCATED_MODEL,
    /** There are none, because no non-negative response fits the data. */
    NO_FIT,
    /** There are none, for another reason. */
    NONE
  }

  /** Checks that the ends are numbers, and in order. */
  public Bounds {
    Require.that(lower <= upper, "the bounds " + lower + " and " + upper + " are not in order");
  }

  /** No bound on either side. */
  public static Bounds none(Kind kind, String reason) {
    return new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, kind, reason);
  }

  /** Whether a value lies between the bounds, or on one. */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
