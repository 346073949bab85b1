package org.litinversion.validation.internal.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class StrengthTest {
  /** A level with the strength p, and a gamma distribution with the rest. */
  private static Strength particle(double energy, double p) {
    return Strength.of(List.of(Line.of(energy, p)), x -> (1 - p) * gamma(1.5, x));
  }

  private static double gamma(double shape, double x) {
    return x <= 0 ? 0 : Math.pow(x, shape - 1) * Math.exp(-x) / Gamma.gamma(shape);
  }

  @Test
  void theShapesOfGammaDistributionsAdd() {
    Truth truth = particle(-1, 0.5).with(particle(-3, 0.2)).truth();
    assertThat(truth.levels()).containsExactly(Line.of(-1, 0.1));
    assertThat(truth.edges()).containsExactly(0.0, 2.0, 3.0);
    for (double omega : new double[] {0.01, 1, 2.5, 4, 12}) {
      double exact =
          0.1 * gamma(1.5, omega) + 0.4 * gamma(1.5, omega - 2) + 0.4 * gamma(3, omega - 3);
      assertThat(truth.continuum().at(omega)).isCloseTo(exact, within(1e-8));
    }
  }
}
