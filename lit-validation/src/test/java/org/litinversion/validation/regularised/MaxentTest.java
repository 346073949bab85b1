package org.litinversion.validation.regularised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.maxent.MaxentMethod;

class MaxentTest extends ScanningMethodTest {
  MaxentTest() {
    super(MaxentMethod::new, "alpha");
  }

  @Test
  void recoversExactData() {
    assertExactDataWithin(5e-3);
  }

  @ParameterizedTest
  @CsvSource({"chi2-kink, 0.03", "historic, 0.05"})
  void everyRuleCopesWithNoiseAndRecordsItsChoice(String rule, double bound) {
    double[] drawn =
        IntStream.range(0, NOISY.size())
            .mapToDouble(i -> NOISY.value(i) / EXACT.value(i) - 1)
            .toArray();
    assertRuleCopes(rule, bound, Vectors.norm(drawn) / Math.sqrt(drawn.length));
  }

  @Test
  void discountsAnErrorThatTheCovarianceDescribes() {
    assertCovarianceDiscounts(0.02, 4);
  }

  @Test
  void refusesARuleThatWouldHaveNoEffect() {
    assertRefusedBesideAValue("bryan");
  }

  @Test
  void returnsTheDefaultModelWhenTheEntropyDominates() {
    Options stiff = Options.of("alpha", 1e6);
    Response model = x -> Math.exp(-x / 30);
    Problem problem = Problem.of(NOISY, 0);
    assertThat(distance(invert(problem, stiff.with("model-curve", model)).continuum(), model))
        .isLessThan(1e-3);
    Response flat = invert(problem, stiff.with("model", "flat")).continuum();
    assertThat(flat.at(10)).isCloseTo(flat.at(90), withinPercentage(0.1));
  }

  @Test
  void bryansRuleIsAccurateFromACloseModel() {
    Response close = x -> TRUTH.at(x) * (1 + 0.1 * Math.sin(x / 10));
    Solution solution =
        invert(problem(NOISY), Options.of("rule", "bryan").with("model-curve", close));
    assertThat(error(solution)).isLessThan(0.03);
    Solution repeated = invert(problem(NOISY), solution.repeatOptions().orElseThrow());
    assertThat(repeated.continuum().at(OMEGA)).isEqualTo(solution.continuum().at(OMEGA));
  }

  @Test
  void bryansRuleWarnsThatItOverfitsFromADistantModel() {
    Solution solution = invert(problem(NOISY), Options.of("rule", "bryan"));
    assertThat(solution.warnings()).extracting(Warning::code).containsExactly("overfitted");
  }

  @Test
  void aTrueModelBeatsAFlatOne() {
    double flat = error(invert(problem(NOISY), Options.of("model", "flat")));
    assertThat(flat).isLessThan(0.05);
    Response shape = x -> 2 * TRUTH.at(x);
    assertThat(error(invert(problem(NOISY), Options.of("model-curve", shape))))
        .isLessThan(flat / 2);
  }

  @Test
  void staysZeroWhereTheModelIs() {
    Response model = x -> x < 200 ? 0.1 : 0;
    Solution solution = invert(problem(NOISY), Options.of("model-curve", model));
    assertThat(solution.continuum().at(500)).isZero();
    assertThat(error(solution)).isLessThan(0.05);
  }

  @Test
  void refusesUnusableModels() {
    for (double level : new double[] {-1, 0, Double.NaN}) {
      Response model = x -> level;
      assertThatThrownBy(() -> invert(problem(NOISY), Options.of("model-curve", model)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("default model");
    }
    assertThatThrownBy(
            () -> invert(problem(NOISY), Options.of("model-curve", TRUTH).with("model", "flat")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("model has no effect");
  }

  @Test
  void failsClearlyFromAModelOfTheWrongMagnitude() {
    Response model = x -> 1e100;
    assertThatThrownBy(() -> invert(problem(NOISY), Options.of("model-curve", model)))
        .isInstanceOf(InversionException.class)
        .hasMessageContaining("default model");
  }
}
