package org.litinversion.maxent;

import org.litinversion.kernel.scan.RegularisedFit;

/**
 * The minimum of Q = |A a − b|²/2 − α S at one α, for data whose norm and rough total strength are
 * 1.
 *
 * @param parameter α
 * @param strengths a, in the cells and then the poles
 * @param misfit |A a − b|
 * @param entropy S, which is at most 0
 * @param logVolume Σ_k ln(1 + Λ_k/α), over the curvatures Λ_k of the misfit in the entropy's metric
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Fit(double parameter, double[] strengths, double misfit, double entropy, double logVolume)
    implements RegularisedFit {
  /** −2αS. */
  double penalty() {
    return -2 * parameter * entropy;
  }

  /** Q. */
  double minimum() {
    return (misfit * misfit + penalty()) / 2;
  }
}
