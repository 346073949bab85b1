package org.litinversion.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.LeastSquares;

class WaveletFitsTest {
  /** A constant, one hat of the first scale and one of the second. */
  private static double truth(double omega) {
    return 0.5 + 2 * hat(0.4 * (omega - 5)) - hat(0.2 * (omega - 10));
  }

  private static double hat(double z) {
    return (1 - z * z) * Math.exp(-z * z / 2);
  }

  /** The hats by Commons Math's quadrature, and the constant and a pole in closed form. */
  private static double transform(double x) {
    return new IterativeLegendreGaussIntegrator(16, 1e-14, 1e-15)
            .integrate(100_000, e -> (truth(e) - 0.5) / (Math.pow(e - x, 2) + 9), 0, 60)
        + 0.5 * (Math.PI / 2 + Math.atan(x / 3)) / 3
        + 0.7 / (Math.pow(x + 2, 2) + 9);
  }

  @Test
  void aResponseInTheSpanOfASetComesBackWithItsPole() {
    double[] x = new Interval(-4, 20).points(25);
    Problem problem =
        Problem.of(
                Transform.of(x, 3, Arrays.stream(x).map(WaveletFitsTest::transform).toArray())
                    .asExact(),
                0)
            .withPole(-2);
    WaveletFits.Expansion fit =
        WaveletFits.of(problem, new Interval(0, 20), LeastSquares.pivotedQr())
            .expand(new WaveletSet(List.of(3, 1)), 0.4);
    for (double omega = 0; omega < 30; omega += 1.5) {
      assertThat(fit.response().at(omega)).isCloseTo(truth(omega), within(1e-13));
    }
    assertThat(fit.lines().get(0).strength()).isCloseTo(0.7, within(1e-13));
  }
}
