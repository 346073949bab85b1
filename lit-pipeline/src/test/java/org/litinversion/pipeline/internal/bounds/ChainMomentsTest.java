package org.litinversion.pipeline.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Spectrum;

/**
 * An even chain with β = 1/2, whose polynomials are Chebyshev's U and whose limit is a semicircle.
 */
class ChainMomentsTest {
  private static final int STEPS = 9;
  private static final ChainMoments MOMENTS =
      ChainMoments.of(
          Spectrum.ofLanczos(
                  new double[STEPS], DoubleStream.generate(() -> 0.5).limit(STEPS).toArray())
              .times(3));

  /** Σ |U_k(cos θ)|², with U_k = sin((k + 1)θ)/sin θ. */
  private static double squares(Complex angle) {
    return IntStream.rangeClosed(1, STEPS)
        .mapToDouble(k -> Math.pow(angle.multiply(k).sin().divide(angle.sin()).abs(), 2))
        .sum();
  }

  @Test
  void christoffelsSumIsThatOfChebyshevsPolynomials() {
    Complex angle = new Complex(1, -0.3);
    assertThat(MOMENTS.christoffel(angle.cos()) / squares(angle)).isCloseTo(1, within(1e-14));
  }

  /** The gap between Markov's bounds is Christoffel's function. At 0, a shorter rule has a node. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.9, -0.3, 0, 0.45, 0.8})
  void theStrengthBelowAnEnergyIsHeldAsCloselyAsMomentsCan(double energy) {
    Interval below = MOMENTS.below(energy, STEPS);
    assertThat(3 * (0.5 + (energy * Math.sqrt(1 - energy * energy) + Math.asin(energy)) / Math.PI))
        .isBetween(below.from(), below.to());
    assertThat(below.length())
        .isCloseTo(3 / squares(new Complex(Math.acos(energy))), within(1e-14));
  }
}
