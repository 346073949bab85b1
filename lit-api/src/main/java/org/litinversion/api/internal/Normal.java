package org.litinversion.api.internal;

/** The normal distribution. */
public final class Normal {
  /** 95% of it lies within this many standard deviations, which is the half-width of a band. */
  public static final double Z95 = 1.96;

  private Normal() {}
}
