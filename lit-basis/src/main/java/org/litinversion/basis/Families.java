package org.litinversion.basis;

/** The built-in bases. */
final class Families {
  private Families() {}

  /** χ_n = x^α₁ exp(−α₂ x / n^β), with x in units of the decay length so that nothing overflows. */
  static BasisFamily power(double beta) {
    return (n, alpha1, alpha2) -> {
      double decay = alpha2 / Math.pow(n, beta);
      return x -> x > 0 ? Math.exp(alpha1 * Math.log(decay * x) - decay * x) : alpha1 == 0 ? 1 : 0;
    };
  }

  /** χ_n = exp(−√(E_G/x)) exp(−α₂ x / n^β): the Coulomb barrier's exp(−2πη) replaces the power. */
  static BasisFamily gamow(double energy, double beta) {
    return (n, alpha1, alpha2) -> {
      double decay = alpha2 / Math.pow(n, beta);
      // The exponent's maximum is taken out, since it alone could underflow.
      double peak = 3 * Math.cbrt(energy * decay / 4);
      return x -> Math.exp(peak - Math.sqrt(energy / x) - decay * x);
    };
  }
}
