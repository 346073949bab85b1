package org.litinversion.validation.internal.systems;

import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.bases.RadialBasis;

/**
 * A p wave in the field −2Z/r, with the source r² exp(−κr). For κ = Z it is the dipole response of
 * a hydrogen-like atom. The continuum starts with a step, on which a Rydberg series converges. The
 * size is the number of Laguerre functions.
 */
record Photoionisation(double charge, double kappa) implements Model {
  /** The levels beyond hold under 1e-7 of the strength. */
  private static final int LAST_LEVEL = 5000;

  private static final double LENGTH = 0.8;

  static Model of(Draw draw) {
    double charge = draw.around(1);
    return new Photoionisation(charge, draw.around(charge));
  }

  @Override
  public Spectrum spectrum(int size) {
    Response source = Channel.normalised(r -> r * r * Math.exp(-kappa * r), 1);
    return Coupled.single(1, r -> -2 * charge / r, source, Double.POSITIVE_INFINITY)
        .spectrum(List.of(new RadialBasis(RadialBasis.Kind.LAGUERRE, size, LENGTH)));
  }

  @Override
  public Truth truth() {
    return new Truth(
        this::continuum,
        IntStream.rangeClosed(2, LAST_LEVEL).mapToObj(this::level).toList(),
        List.of(0.0));
  }

  /** R = P(ω) exp(−4Z arctan(k/κ)/k)/(1 − exp(−2πZ/k)). */
  private double continuum(double omega) {
    if (omega < 0) {
      return 0;
    }
    double k = Math.sqrt(Math.max(omega, Double.MIN_NORMAL));
    return rational(omega)
        * Math.exp(-4 * charge * Math.atan(k / kappa) / k)
        / -Math.expm1(-2 * Math.PI * charge / k);
  }

  /** The numerator of R at k = iZ/n, times the spacing 2Z²/n³ of the levels. */
  private Line level(int n) {
    double q = charge / n;
    return Line.of(
        -q * q, rational(-q * q) * Math.pow((kappa - q) / (kappa + q), 2 * n) * 2 * q * q / n);
  }

  /** P = (128/3) Z κ⁵ (2κ − Z)² (ω + Z²)/(ω + κ²)⁶. */
  private double rational(double omega) {
    return 128.0
        / 3
        * charge
        * Math.pow(kappa, 5)
        * Math.pow(2 * kappa - charge, 2)
        * (omega + charge * charge)
        / Math.pow(omega + kappa * kappa, 6);
  }

  @Override
  public double exponent() {
    return 0;
  }
}
