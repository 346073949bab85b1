package org.litinversion.kernel.internal.conventions;

/**
 * What the default's fits of spectra and of tables, and its model of the errors, have in common.
 */
public final class Conventions {
  /** An unknown threshold exponent is expected midway between those of s and p waves. */
  public static final double USUAL_EXPONENT = 1;

  /** Draws of a band: enough for 10% on the error of an integral. */
  public static final int DRAWS = 48;

  /** A smaller share of the strength, of L or of a weight is not seen in a response. */
  public static final double UNSEEN = 1e-3;

  /** Beside another of its kind, an error, a length or a strength this much smaller is ignored. */
  public static final double NEGLIGIBLE = 0.1;

  /** The finest distance that rough data resolve, in σ_I. */
  public static final double FINEST = 0.5;

  /** The steps that an iteration gets to settle. */
  public static final int STEPS = 7;

  /** The widest Gaussian in ln x that stands for strength which the data do not resolve. */
  public static final double WIDEST = 0.5;

  private Conventions() {}
}
