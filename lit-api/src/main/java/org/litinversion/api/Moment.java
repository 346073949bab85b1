package org.litinversion.api;

import java.util.OptionalDouble;

/**
 * ∫ (ω − origin)^order R(ω) dω from the threshold to {@code upTo}, plus the lines up to there. A
 * level at the origin, to within a thousandth of its distance from any other strength, is left out
 * of negative orders.
 *
 * @param error the standard deviation, where the result has a band
 */
public record Moment(int order, double origin, double upTo, double value, OptionalDouble error) {
  /** Checks that the numbers are finite. */
  public Moment {
    Require.finite(origin, "the origin of a moment");
    Require.finite(upTo, "the upper limit of a moment");
    Require.finite(value, "a moment");
    Require.finite(error.orElse(0), "the error of a moment");
  }
}
