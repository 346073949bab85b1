package org.litinversion.spectra.internal.continuation;

/** One guess at the continuum behind a {@link Measure}. */
public interface Candidate {
  /** The number of its parameters, or half that for a rational function. */
  int order();

  /** R at a real k. */
  double at(double k);

  /** How far it misses what it was fitted to, relative to that. */
  default double residual() {
    return 0;
  }
}
