package org.litinversion.fridman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

class FridmanMethodTest {
  private static final double WIDTH = 5;
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 5);
  private static final Transform DATA =
      Lorentz.ofResponse(TRUTH, 0, 400, new Interval(-5, 60).points(131), WIDTH);

  private static Solution invert(Transform data, Options options) {
    return new FridmanMethod().invert(Problem.of(data, 0), options, Progress.none());
  }

  private static Setting setting(Solution solution, String name) {
    return solution.settings().stream().filter(s -> s.name().equals(name)).findAny().orElseThrow();
  }

  private static Transform noisy() {
    Random random = new Random(1);
    return DATA.withValues(
        Arrays.stream(DATA.values()).map(v -> v * (1 + 0.003 * random.nextGaussian())).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 12, 5000})
  void theClosedFormIsTheLiteralLoop(int steps) {
    double[] x = new Interval(0, 60).points(31);
    double[] w = IntStream.range(0, 31).mapToDouble(i -> i % 30 == 0 ? 1 : 2).toArray();
    double[] transform = Curve.of(DATA.sigmaR(), DATA.values()).at(x);
    double[] r = Vectors.scaled(WIDTH / Math.PI, transform);
    double lambda = 1.5;
    for (int l = 0; l < steps; l++) {
      double[] before = r.clone();
      for (int i = 0; i < x.length; i++) {
        r[i] += lambda * w[i] * transform[i];
        for (int j = 0; j < x.length; j++) {
          r[i] -= lambda * w[i] * w[j] / (Math.pow(x[i] - x[j], 2) + WIDTH * WIDTH) * before[j];
        }
      }
    }
    Options options = Options.of("points", 31).with("lambda", lambda).with("iterations", steps);
    assertThat(invert(DATA, options).continuum().at(x)).containsExactly(r, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trapezoid", "gauss"})
  void everyGridConverges(String grid) {
    double[] omega = new Interval(5, 40).points(36);
    Solution solution = invert(DATA, Options.of("grid", grid).with("points", 60));
    assertThat(Vectors.relativeDistance(solution.continuum().at(omega), TRUTH.at(omega)))
        .isLessThan(0.02);
  }

  @Test
  void aSplitGridHasTheEvenInnerNodesAskedFor() {
    Options options =
        Options.of("grid", "split")
            .with("split-at", 20)
            .with("inner-points", 5)
            .with("points", 9)
            .with("iterations", 0);
    double[] nodes = {0, 5, 10, 15, 20, 40};
    double[] start =
        Vectors.scaled(WIDTH / Math.PI, Curve.of(DATA.sigmaR(), DATA.values()).at(nodes));
    assertThat(invert(DATA, options).continuum().at(nodes)).containsExactly(start, within(1e-12));
  }

  @Test
  void aStepBeyondTheLimitIsReportedAsDivergence() {
    assertThatThrownBy(() -> invert(DATA, Options.of("lambda", 50)))
        .hasMessageContaining("diverges");
  }

  @Test
  void stopsAtTheFirstStepWithinTheTolerance() {
    int steps =
        Integer.parseInt(
            setting(invert(DATA, Options.of("tolerance", 1e-9)), "iterations").value());
    IntToDoubleFunction error =
        n ->
            Double.parseDouble(
                setting(invert(DATA, Options.of("iterations", n)), "mean-square-error").value());
    assertThat(error.applyAsDouble(steps)).isLessThan(1e-9);
    assertThat(error.applyAsDouble(steps - 1)).isGreaterThan(1e-9);
  }

  @Test
  void oscillationEndsTheIterationOfNoisyData() {
    Options strict = Options.of("tolerance", 1e-30).with("points", 61);
    assertThat(setting(invert(noisy(), strict), "iterations").reason())
        .containsAnyOf("oscillates", "rises");
    assertThat(invert(noisy(), strict).warnings()).isEmpty();
    assertThat(invert(noisy(), Options.of("iterations", 1_000_000).with("points", 23)).warnings())
        .extracting(Warning::code)
        .containsExactly("oscillation");
  }

  @Test
  void refusesIdleOptionsAndMissingData() {
    assertThatThrownBy(() -> invert(DATA, Options.of("split-at", 9)))
        .hasMessageContaining("no effect");
    assertThatThrownBy(() -> invert(DATA, Options.of("iterations", 9).with("tolerance", 1)))
        .hasMessageContaining("no effect");
    assertThatThrownBy(() -> invert(DATA.restrict(new Interval(10, 60)), Options.none()))
        .hasMessageContaining("start at 10");
  }
}
