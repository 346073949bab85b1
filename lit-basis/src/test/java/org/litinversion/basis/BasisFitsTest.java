package org.litinversion.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.LeastSquares;

class BasisFitsTest {
  /** Two functions of the family above a threshold at 1, and a level of the full width 1. */
  private static double truth(double omega) {
    double x = omega - 1;
    return x * (2 * Math.exp(-0.6 * x) - 0.1 * Math.exp(-0.3 * x))
        + 0.25 / (Math.pow(omega - 6, 2) + 0.25);
  }

  /** By Commons Math's quadrature in θ, with ω = 1 + 8 tan θ. */
  private static double transform(double x) {
    return new IterativeLegendreGaussIntegrator(32, 1e-14, 1e-15)
        .integrate(
            100_000,
            angle -> {
              double omega = 1 + 8 * Math.tan(angle);
              return truth(omega) / (Math.pow(omega - x, 2) + 9) * 8 / Math.pow(Math.cos(angle), 2);
            },
            0,
            Math.PI / 2);
  }

  @Test
  void aResponseInTheSpanOfTheBasisComesBack() {
    double[] x = new Interval(0, 20).points(21);
    Problem problem =
        Problem.of(
            Transform.of(x, 3, Arrays.stream(x).map(BasisFitsTest::transform).toArray()).asExact(),
            1);
    BasisFits fits =
        BasisFits.of(
            problem,
            Families.power(1),
            Levels.parse("6:1").orElseThrow(),
            LeastSquares.pivotedQr());
    List<BasisFits.Trial> trials = fits.trials(1, 2, 1, 0.6);
    assertThat(trials.get(1).residual()).isLessThan(1e-10 * trials.get(0).residual());
    Response response = fits.expand(trials.get(1)).response();
    for (double omega = 1.5; omega < 30; omega += 1.5) {
      assertThat(response.at(omega)).isCloseTo(truth(omega), within(1e-13));
    }
  }
}
