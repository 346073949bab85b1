package org.litinversion.spectra.internal.continuation;

import org.litinversion.api.Problem;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.errors.Ripple;

/** Where the lines of a continuation come from. */
enum Source {
  /** They were given. */
  SPECTRUM(6),

  /** They were read from a table with a ripple or with noise. */
  TABLE(6),

  /**
   * They are a quadrature rule for a precise table of a true continuum, whose detail few contours
   * reach.
   */
  SMOOTH_TABLE(2);

  /** A candidate needs this many other families near it. */
  final int witnesses;

  Source(int witnesses) {
    this.witnesses = witnesses;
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
