package org.litinversion.api;

/** What a method can make use of, beyond a threshold, lines, error bars and signed responses. */
public enum Feature {
  /** Inverts transforms of several σ_I jointly. Other methods refuse them. */
  SEVERAL_WIDTHS,
  /** Holds the total strength at a known value. Other methods refuse one. */
  TOTAL,
  /** Uses a full covariance matrix. Other methods warn that only its diagonal counts. */
  COVARIANCE,
  /** Builds in the threshold exponent. Other methods warn that it is not used. */
  THRESHOLD_EXPONENT
}
