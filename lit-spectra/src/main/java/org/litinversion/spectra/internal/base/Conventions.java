package org.litinversion.spectra.internal.base;

/** What the default's fits of spectra and of tables have in common. */
public final class Conventions {
  /** An unknown threshold exponent is expected midway between those of s and p waves. */
  public static final double USUAL_EXPONENT = 1;

  /** Draws of a band: enough for 10% on the error of an integral. */
  public static final int DRAWS = 48;

  /** A smaller share of a weight or of the strength is not seen in a response. */
  public static final double UNSEEN = 1e-3;

  private Conventions() {}
}
