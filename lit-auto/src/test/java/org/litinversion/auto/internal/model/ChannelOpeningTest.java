package org.litinversion.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.kernel.internal.conventions.Conventions;

class ChannelOpeningTest {
  private static final ChannelOpening OPENING = ChannelOpening.near(5, 3, 1e-12);

  /** ∫ d^(s − 1) exp(−d²/4) dd = 2^(s − 1) Γ(s/2), with Γ(3/4), Γ(5/4) and Γ(7/4) from tables. */
  @Test
  void theTermsHaveTheirKnownAreas() {
    double[] gammas = {1.22541670246518, 0.906402477055477, 0.919062526848883};
    double[][] areas = OPENING.transforms(5, x -> new double[] {1});
    for (int j = 0; j < 3; j++) {
      assertThat(areas[j][0]).isCloseTo(3 * Math.pow(2, j + 0.5) * gammas[j], within(1e-11));
    }
  }

  @Test
  void theResponseStartsAtTheShiftedThreshold() {
    double[] coefficients = {99, 1, -2, 0.5, 1 / Conventions.FINEST};
    assertThat(OPENING.response(5.9, coefficients)).isZero();
    assertThat(OPENING.response(10, coefficients))
        .isCloseTo(3 * (2 - 16 + 16) * Math.exp(-4), within(1e-15));
  }
}
