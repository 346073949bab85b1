package org.litinversion.basis;

import org.litinversion.api.Response;

/**
 * Basis functions χ_n(x; α₁, α₂) of x = ω − threshold, for the option {@code family}. They must be
 * smooth for x &gt; 0, decay, and be safe to call from any thread.
 */
@FunctionalInterface
public interface BasisFamily {
  /**
   * χ_n for n ≥ 1, with any normalisation.
   *
   * @param alpha1 the power at threshold
   * @param alpha2 the nonlinear parameter, in 1/energy
   */
  Response function(int n, double alpha1, double alpha2);
}
