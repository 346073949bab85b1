package org.litinversion.validation.internal.systems;

import java.util.List;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.bases.RadialBasis;

/**
 * SET ASIDE: see {@link Group#SET_ASIDE}.
 *
 * <p>Photodetachment into a p wave from an ion at the centre of a cage, such as a fullerene. The
 * cage is a Gaussian shell that attracts too weakly to bind, and its echo puts ripples of period
 * π/radius in k on the response. The size is the number of oscillator functions.
 *
 * @param pull the radius times −∫ V dr, which would bind a p level from about 3 on
 * @param kappa the decay constant of the ion's ground state
 */
record CagedIon(double radius, double pull, double kappa) implements Model {
  private static final double THICKNESS = 0.6;
  private static final double LENGTH = 1.5;

  /** The source is below 1e-8 from κr = 26 on, which is far outside the cage. */
  private static final double DECAYS = 26;

  static Model of(Draw draw) {
    return new CagedIon(draw.around(6.5), draw.around(2), draw.around(1.2));
  }

  private Coupled system() {
    double depth = pull / (radius * THICKNESS * Math.sqrt(Math.PI));
    return Coupled.single(
        1,
        r -> -depth * Math.exp(-Math.pow((r - radius) / THICKNESS, 2)),
        Channel.normalised(r -> r * r * Math.exp(-kappa * Math.sqrt(r * r + 1)), 1),
        DECAYS / kappa);
  }

  @Override
  public Spectrum spectrum(int size) {
    return system().spectrum(List.of(new RadialBasis(RadialBasis.Kind.OSCILLATOR, size, LENGTH)));
  }

  @Override
  public Truth truth() {
    return Truth.of(new Scattering(system()));
  }

  @Override
  public double exponent() {
    return 1.5;
  }
}
