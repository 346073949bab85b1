package org.litinversion.api;

/**
 * The error of a transform, as stated or estimated.
 *
 * @param size the typical standard deviation, relative to L
 */
public record InputError(Kind kind, double size) {
  /** Where the error comes from. */
  public enum Kind {
    /** The error column or the covariance describes it. */
    STATED,
    /** The last digit. */
    ROUNDING,
    /** Independent from point to point. */
    NOISE,
    /** Shared between neighbouring points. */
    CORRELATED,
    /** The trace of a finite basis's discrete lines. */
    RIPPLE
  }

  /** Checks that the size is finite and not negative. */
  public InputError {
    Require.that(Require.finite(size, "the input error") >= 0, "the input error is negative");
  }
}
