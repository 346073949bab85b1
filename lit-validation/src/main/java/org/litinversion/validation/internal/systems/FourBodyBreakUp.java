package org.litinversion.validation.internal.systems;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;

/**
 * The dipole break-up of four particles, in the hyperspherical channels K = 1, 3, 5 and 7 with l =
 * K + 3. Pair forces of short range leave a tail 1/ρ³ in the hyperradius, so V_ij = −V₀ (c t)^|i−j|
 * (1 − t)^(3/2) with t = ρ²/(ρ² + a²). The size is the most oscillator quanta 2n + K.
 *
 * @param kappa the decay constant of the ground state
 */
record FourBodyBreakUp(double depth, double radius, double coupling, double kappa)
    implements Model {
  private static final int CHANNELS = 4;

  /** Each channel has this share of the source's strength in the one before it. */
  private static final double FALL = 0.25;

  private static final double LENGTH = 1.5;

  /** The sources are below 1e-8 from κρ = 32 on. */
  private static final double DECAYS = 32;

  static Model of(Draw draw) {
    return new FourBodyBreakUp(draw.around(6), draw.around(2), draw.around(0.45), draw.around(1.6));
  }

  private Coupled system() {
    return new Coupled(
        IntStream.range(0, CHANNELS).mapToObj(this::channel).toList(),
        this::potential,
        DECAYS / kappa);
  }

  private Channel channel(int i) {
    Response shape =
        rho -> {
          double square = rho * rho + radius * radius;
          return FastMath.pow(rho, 5)
              * FastMath.pow(rho * rho / square, i)
              * Math.exp(-kappa * Math.sqrt(square));
        };
    double share = Math.pow(FALL, i) * (1 - FALL) / (1 - Math.pow(FALL, CHANNELS));
    return new Channel(2 * i + 4, 0, Channel.normalised(shape, share));
  }

  private double[][] potential(double rho) {
    double inner = radius * radius / (rho * rho + radius * radius);
    double[][] matrix = new double[CHANNELS][CHANNELS];
    double entry = -depth * inner * Math.sqrt(inner);
    for (int apart = 0; apart < CHANNELS; apart++) {
      for (int i = apart; i < CHANNELS; i++) {
        matrix[i][i - apart] = entry;
        matrix[i - apart][i] = entry;
      }
      entry *= coupling * (1 - inner);
    }
    return matrix;
  }

  @Override
  public Spectrum spectrum(int size) {
    return system().spectrum(size, IntStream.range(0, CHANNELS).map(i -> 2 * i + 1), LENGTH);
  }

  @Override
  public Truth truth() {
    return Truth.of(new Scattering(system()));
  }

  /** l + ½ of the lowest channel. */
  @Override
  public double exponent() {
    return 4.5;
  }
}
