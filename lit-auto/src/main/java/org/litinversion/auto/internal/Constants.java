package org.litinversion.auto.internal;

import java.util.List;

/**
 * The choices that shape the answer of the default method. The manual's page on it gives the
 * equations, and what changing each choice does. Lengths are in the resolution at the threshold,
 * which for a table is σ_I, unless they say otherwise. Tolerances, whose values do not show in the
 * answer, stand beside their algorithms.
 */
public final class Constants {
  // The envelope of the response.

  /** The threshold law gives way at this distance, the finest that rough data resolve. */
  public static final double ONSET = 0.5;

  /** An unknown threshold exponent is expected midway between those of s and p waves. */
  public static final double USUAL_EXPONENT = 1;

  /** Its standard deviation, which puts both of them within one. */
  public static final double EXPONENT_SPREAD = 0.5;

  /**
   * The standard deviation of a size that is unknown beforehand: of log R, of the log roughness,
   * and of a line's strength.
   */
  public static final double SIZE_SPREAD = 4;

  // The Gaussian process.

  /** The orders whose fits make the mean: one for peaks and kinks, one for analytic responses. */
  public static final List<Integer> ORDERS = List.of(3, 6);

  /**
   * The filters' length times √order, as a share of the range: f decorrelates over half of that.
   */
  public static final double CORRELATION_LENGTH = 0.33;

  /** The spread of the log roughness over the range, for each derivative that the prior has. */
  public static final double ROUGHNESS_VARIATION = 1.25;

  /** Intervals for each σ_I, over √(1 − ln error). The band needs some below the resolution. */
  public static final double MESH_DENSITY = 1.8;

  /** A shorter range gets the intervals of this one, which narrow peaks need. */
  public static final double SHORTEST_RANGE = 24;

  // The data.

  /** A ripple counts as white noise whose mean over one σ_I is this share of it. */
  public static final double RIPPLE_AS_NOISE = 0.35;

  /** The noise level at which the data fix little more than the size and the place of R. */
  public static final double FIRST_LEVEL = 0.3;

  /** Steps at each level, enough for the roughness to follow; the last level gets twice as many. */
  public static final int STEPS = 7;

  /** A misfit this many times the level means that the model cannot follow the data further. */
  public static final double LARGEST_MISFIT = 2;

  // The average and the band.

  /**
   * The log evidence is divided by this times the number of features. No prior is exactly right,
   * and each feature repeats its error.
   */
  public static final double TEMPERATURE = 0.35;

  // A further channel.

  /** One is looked for if the last tenfold gain in precision still changed R by this share. */
  public static final double UNCONVERGED = 1e-4;

  /** The standard deviation of its threshold about the sharpest bend of the first fit. */
  public static final double OPENING_SPREAD = 0.5;

  /** The log evidence that it must gain. */
  public static final double DECISIVE = 10;

  // Lines.

  /** The scales of a spectrum's maximum-entropy fits, in the lines' geometric mean k. */
  public static final List<Double> MOMENT_SCALES = List.of(0.7, 1.0, 1.5, 2.2, 3.3);

  private Constants() {}
}
