package org.litinversion.validation.internal.systems;

import org.litinversion.api.Spectrum;

/** A Hamiltonian with the state that a probe makes. */
interface Model {
  /** The lines in a truncated basis. Each model says what its size counts. */
  Spectrum spectrum(int size);

  /** The true response, which owes nothing to that basis. */
  Truth truth();

  /** The power of ω with which the continuum starts. */
  double exponent();
}
