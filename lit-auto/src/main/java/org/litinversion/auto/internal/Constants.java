package org.litinversion.auto.internal;

import java.util.List;

/**
 * The choices that shape the answer of the default method. The manual's page on it gives the
 * equations. Lengths are in the resolution at the threshold, which for a table is σ_I, unless they
 * say otherwise.
 */
public final class Constants {
  /**
   * The standard deviation of a size that is unknown beforehand: of log R, of the log roughness,
   * and of a line's strength.
   */
  public static final double SIZE_SPREAD = 4;

  // The Gaussian process.

  /**
   * The orders of the fits. The first stands for structure below the resolution and serves the band
   * alone; then one for peaks and kinks, and one for analytic responses.
   */
  public static final List<Integer> ORDERS = List.of(1, 3, 6);

  /**
   * The filters' length times √order, as a share of the range: f decorrelates over half of that.
   */
  public static final double CORRELATION_LENGTH = 0.33;

  /** The spread of the log roughness over the range, for each derivative that the prior has. */
  public static final double ROUGHNESS_VARIATION = 1.25;

  /** Intervals for each σ_I, over √(1 − ln error). The band needs some below the resolution. */
  public static final double MESH_DENSITY = 1.8;

  /** The shortest range that gets a mesh of its own size, and so the length of a window. */
  public static final double SHORTEST_RANGE = 24;

  // The data.

  /** A ripple counts as white noise whose mean over one σ_I is this share of it. */
  public static final double RIPPLE_AS_NOISE = 0.35;

  // The search.

  /** A fit has not converged if the last tenfold gain in precision changed R by this share. */
  public static final double UNCONVERGED = 1e-4;

  // The average and the band.

  /**
   * The log evidence is divided by this times the number of features. No prior is exactly right,
   * and each feature repeats its error.
   */
  public static final double TEMPERATURE = 0.35;

  /** The same for data on a finite interval, such as moments. They leave no tail to the prior. */
  public static final double CONFINED_TEMPERATURE = 0.3;

  /** A fit that is this much log evidence behind another is ruled out. */
  public static final double DECISIVE = 10;

  private Constants() {}
}
