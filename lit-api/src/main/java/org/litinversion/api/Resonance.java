package org.litinversion.api;

/**
 * A pole of the continued resolvent at z = energy − i·width/2, with standard deviations.
 *
 * @param width the full width Γ
 */
public record Resonance(double energy, double energyError, double width, double widthError) {
  /** Checks that the numbers are finite, the width positive and the errors not negative. */
  public Resonance {
    Require.finite(energy, "the energy of a resonance");
    Require.that(
        Require.finite(width, "the width of a resonance") > 0,
        "the width of a resonance must be positive");
    Require.that(
        Require.finite(Math.min(energyError, widthError), "the error of a resonance") >= 0
            && Double.isFinite(energyError + widthError),
        "the errors of a resonance must be finite and not negative");
  }
}
