package org.litinversion.validation.internal.systems;

import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.validation.hamiltonians.ModelHamiltonian;

/** The forms in which a system is handed to a method. */
public enum Form {
  SMALL_BASIS,
  LARGE_BASIS,
  /** The coefficients of a run that stops before it has exhausted the large basis. */
  LANCZOS,
  /** The transform of the large basis alone, at the width that lit suggests. */
  TABLE;

  /** A usual length of a run in the shell model. */
  private static final int MOST_STEPS = 100;

  Problem problem(Spectrum small, Spectrum large) {
    return switch (this) {
      case SMALL_BASIS -> problem(small);
      case LARGE_BASIS -> problem(large);
      case LANCZOS ->
          problem(ModelHamiltonian.lanczos(large, Math.min(MOST_STEPS, 3 * large.size() / 4)));
      case TABLE -> Problem.of(problem(large).transform(), 0);
    };
  }

  private static Problem problem(Spectrum spectrum) {
    return Sampling.of(spectrum).withThreshold(0).problem();
  }
}
