package org.litinversion.spectra.internal.continuation;

import org.litinversion.api.Problem;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.errors.Ripple;

/** Where the lines of a continuation come from. */
enum Source {
  /** They were given, and G is known to rounding. */
  SPECTRUM(6, 1, 1e-13),
  /** They were read from a table with a ripple or with noise, which fixes G less well. */
  TABLE(6, 1, 1e-11),
  /**
   * They are a quadrature rule for a precise table of a true continuum. With no lines to avoid, the
   * lowest contours bear more poles, and few others reach that detail.
   */
  SMOOTH_TABLE(Source.FEWEST_WITNESSES, 3, 1e-11);

  /** One other contour may err in the same way. */
  static final int FEWEST_WITNESSES = 2;

  /** A fit needs this many other contours near it. */
  final int witnesses;

  /** The factor on the number of poles. */
  final int detail;

  /** The relative misfit at which fits end, since closer ones follow the last bits of the lines. */
  final double precision;

  Source(int witnesses, int detail, double precision) {
    this.witnesses = witnesses;
    this.detail = detail;
    this.precision = precision;
  }

  static Source of(Problem problem) {
    if (problem.spectrum().isPresent()) {
      return SPECTRUM;
    }
    Ripple ripple = DataErrors.of(problem).ripple();
    boolean noisy = ErrorModel.of(problem).summary().size() > Noise.DIGITS;
    return noisy || ripple.size() > 0 || ripple.bareLines() > 0 ? TABLE : SMOOTH_TABLE;
  }
}
