package org.litinversion.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

class BasisMethodTest {
  private static final double[] OMEGA = new Interval(3.5, 30).points(54);

  private static Problem problem(Response ofDistance) {
    return Problem.of(
        Lorentz.ofResponse(w -> ofDistance.at(w - 3), 3, 3000, new Interval(-5, 80).points(171), 4),
        3);
  }

  private static Solution invert(Problem problem, Options options) {
    return new BasisMethod().invert(problem, options, Progress.none());
  }

  private static void assertRecovers(Response ofDistance, Options options, double tolerance) {
    double[] exact = Arrays.stream(OMEGA).map(w -> ofDistance.at(w - 3)).toArray();
    assertThat(
            Vectors.relativeDistance(
                invert(problem(ofDistance), options).continuum().at(OMEGA), exact))
        .isLessThan(tolerance);
  }

  @Test
  void theFunctionsDecayAsAlphaTwoOverAPowerOfN() {
    Options options =
        Options.of("functions", 2).with("alpha1", 1.5).with("alpha2", 0.4).with("beta", 2);
    assertRecovers(
        x -> Math.pow(x, 1.5) * (Math.exp(-0.4 * x) + Math.exp(-0.1 * x)), options, 1e-9);
  }

  @Test
  void findsTheOnsetAndAStableNUnaided() {
    Response truth = x -> Math.sqrt(x) / Math.pow(1 + x / 15, 5);
    assertRecovers(truth, Options.none(), 1e-3);
    assertThat(invert(problem(truth), Options.none()).warnings()).isEmpty();
  }

  @Test
  void aGamowFactorReplacesThePower() {
    Options options = Options.of("functions", 1).with("alpha2", 0.2).with("gamow-energy", 9);
    assertRecovers(x -> Math.exp(-3 / Math.sqrt(x) - 0.2 * x), options, 1e-9);
  }

  @Test
  void takesTheCallersFamily() {
    BasisFamily gaussians =
        (n, power, scale) -> x -> Math.pow(x, power) * Math.exp(-Math.pow(scale * x / n, 2));
    Options options = Options.of("family", gaussians).with("functions", 3).with("alpha2", 0.3);
    assertRecovers(x -> x * Math.exp(-x * x / 100), options, 1e-9);
  }

  @Test
  void aNarrowLevelJoinsTheBasis() {
    Response truth = x -> x * Math.exp(-x / 6) + 0.1 / (Math.pow(x - 12, 2) + 0.01);
    assertRecovers(truth, Options.of("levels", "15:0.2"), 1e-3);
  }

  @Test
  void aWindowShieldsTheThresholdFromStructureAboveIt() {
    Response truth = x -> x * Math.exp(-x / 6) + 2 * Math.exp(-Math.pow((x - 50) / 3, 2));
    ToDoubleFunction<Options> error =
        o -> Math.abs(invert(problem(truth), o).continuum().at(8) / truth.at(5) - 1);
    assertThat(error.applyAsDouble(Options.of("window", 20)))
        .isLessThan(0.01)
        .isLessThan(error.applyAsDouble(Options.none()));
  }

  @Test
  void warnsWhenNoNIsStable() {
    Response truth =
        x -> Math.exp(-Math.pow((x - 15) / 2, 2)) + Math.exp(-Math.pow((x - 45) / 2, 2));
    assertThat(invert(problem(truth), Options.none()).warnings())
        .extracting(Warning::code)
        .contains("no-stability");
  }

  @Test
  void refusesTwoStatementsOfTheOnset() {
    Problem problem = problem(x -> Math.exp(-x)).withThresholdExponent(1);
    assertThatThrownBy(() -> invert(problem, Options.of("alpha1", 2)))
        .hasMessageContaining("only one");
  }
}
