package org.litinversion.api.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegendreTest {
  /** Abramowitz and Stegun, table 25.4. */
  @Test
  void fivePointsHaveThePublishedNodesAndWeights() {
    Legendre rule = Legendre.of(5);
    double[] nodes = {0, 0.538469310105683, 0.906179845938664};
    double[] weights = {0.568888888888889, 0.478628670499366, 0.236926885056189};
    for (int i = 0; i < 5; i++) {
      assertThat(rule.node(i, -1, 1))
          .isCloseTo(Math.signum(i - 2) * nodes[Math.abs(i - 2)], within(1e-15));
      assertThat(rule.weight(i, -1, 1)).isCloseTo(weights[Math.abs(i - 2)], within(1e-15));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16, 100})
  void everyPowerBelowTwiceTheNodesIsExact(int points) {
    Legendre rule = Legendre.of(points);
    for (int n = 0; n < 2 * points; n++) {
      int power = n;
      assertThat(rule.integrate(x -> Math.pow((x - 3) / 2, power), 3, 5))
          .isCloseTo(2.0 / (n + 1), within(1e-14));
    }
  }

  @Test
  void onePanelIntegratesTheLorentzianToRounding() {
    assertThat(Legendre.PANEL.integrate(x -> 1 / (1 + x * x), -0.5, 0.5))
        .isCloseTo(2 * Math.atan(0.5), within(1e-15));
  }
}
