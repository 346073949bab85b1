package org.litinversion.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.kernel.Grid;

class HiddenPeakTest {
  private static final HiddenPeak PEAK = new HiddenPeak(10, 4, 3);

  /** A width of 1/4, twice the strength and half the distance. */
  private static final double[] COEFFICIENTS = {99, Math.log(2), 0, -Math.log(2)};

  @Test
  void itsLinesAndItsCurveHaveTheMomentsOfALogNormal() {
    double[] moments = {6, 6 * 2 * Math.exp(1.0 / 32)};
    assertThat(PEAK.transform(COEFFICIENTS, x -> new double[] {1, x - 10}))
        .containsExactly(moments, within(1e-13));
    Grid rule = Grid.panels(new Interval(9, 40).points(63));
    assertThat(rule.integrate(x -> (x - 10) * PEAK.response(x, COEFFICIENTS)))
        .isCloseTo(moments[1], within(1e-9));
  }

  @Test
  void theGradientIsTheCentralDifference() {
    double[] gradient = PEAK.gradient(12.4, COEFFICIENTS, 1);
    for (int k = 0; k < gradient.length; k++) {
      double[] above = COEFFICIENTS.clone();
      double[] below = COEFFICIENTS.clone();
      above[k + 1] += 1e-6;
      below[k + 1] -= 1e-6;
      assertThat(gradient[k])
          .isCloseTo(
              (PEAK.response(12.4, above) - PEAK.response(12.4, below)) / 2e-6, within(1e-8));
    }
  }
}
