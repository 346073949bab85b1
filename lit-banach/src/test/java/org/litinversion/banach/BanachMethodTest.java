package org.litinversion.banach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;

class BanachMethodTest {
  private static final double WIDTH = 5;
  private static final Response TRUTH = x -> Math.exp(-Math.pow((x - 28) / 8, 2));

  private static Transform transform(double[] sigmaR) {
    return Lorentz.ofResponse(TRUTH, 0, 100, sigmaR, WIDTH);
  }

  private static Solution invert(Options options) {
    Problem problem = Problem.of(transform(new Interval(-10, 70).points(321)), 0);
    return new BanachMethod().invert(problem, options, Progress.none());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 300})
  void theClosedFormIsTheLiteralMap(int steps) {
    Grid mesh = Grid.gaussLegendre(0, 70, 40);
    double[] x = mesh.nodes();
    double[] transform = transform(x).values();
    Response start = omega -> omega / 100;
    double[] r = start.at(x);
    for (int l = 0; l < steps; l++) {
      double[] before = r.clone();
      for (int i = 0; i < x.length; i++) {
        double integral = 0;
        for (int j = 0; j < x.length; j++) {
          integral +=
              mesh.weight(j) * (before[j] - before[i]) / (Math.pow(x[j] - x[i], 2) + WIDTH * WIDTH);
        }
        r[i] =
            WIDTH
                / (Math.atan(x[i] / WIDTH) + Math.atan((70 - x[i]) / WIDTH))
                * (transform[i] - integral);
      }
    }
    Options options = Options.of("points", 40).with("start", start).with("iterations", steps);
    assertThat(invert(options).continuum().at(x)).containsExactly(r, within(1e-9));
  }

  @Test
  void theWholeLineFormStartsWithTheLimitOfZeroWidth() {
    Solution first = invert(Options.of("form", "whole-line").with("iterations", 1));
    assertThat(first.continuum().at(20))
        .isCloseTo(WIDTH / Math.PI * transform(new double[] {20}).value(0), within(1e-6));
  }

  @Test
  void aRisingErrorEndsTheIterationAfterTheFreeSteps() {
    // On so coarse a mesh the fixed point is not where the plain quadrature fits best.
    Options options = Options.of("points", 14).with("oscillation", "ignore").with("free-steps", 2);
    Setting stop = invert(options).settings().get(0);
    assertThat(stop.reason()).contains("rises");
    assertThat(Integer.parseInt(stop.value())).isBetween(2, 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval", "whole-line"})
  void bothFormsReachTheResponse(String form) {
    double[] omega = new Interval(5, 55).points(51);
    assertThat(invert(Options.of("form", form)).continuum().at(omega))
        .containsExactly(TRUTH.at(omega), within(1e-3));
  }
}
