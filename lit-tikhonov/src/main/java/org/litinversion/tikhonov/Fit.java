package org.litinversion.tikhonov;

import java.util.List;
import org.litinversion.kernel.scan.RegularisedFit;

/**
 * The minimum of |A c − b|² + λ² |D c|² at one λ, for data of norm 1.
 *
 * @param parameter λ
 * @param unknowns the splines' coefficients and then the poles' strengths
 * @param bounds the unknowns that positivity holds at zero
 * @param misfit |A c − b|
 * @param roughness |D c|
 * @param freedom the effective number of fitted parameters
 * @param logVolume Σ_k ln(1 + s_k²/λ²), by which the data shrink the prior
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Fit(
    double parameter,
    double[] unknowns,
    List<Integer> bounds,
    double misfit,
    double roughness,
    double freedom,
    double logVolume)
    implements RegularisedFit {
  /** λ² |D c|². */
  double penalty() {
    return Math.pow(parameter * roughness, 2);
  }
}
