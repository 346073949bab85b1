package org.litinversion.validation.regularised;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.tikhonov.TikhonovMethod;

class TikhonovTest extends ScanningMethodTest {
  TikhonovTest() {
    super(TikhonovMethod::new, "lambda");
  }

  @Test
  void recoversExactData() {
    assertExactDataWithin(1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "quasi-optimality, 0.03",
    "discrepancy, 0.05",
    "gcv, 0.05",
    "l-curve, 0.05",
    "evidence, 0.05"
  })
  void everyRuleCopesWithNoiseAndRecordsItsChoice(String rule, double bound) {
    assertRuleCopes(rule, bound, 1e-3);
  }

  @Test
  void discountsAnErrorThatTheCovarianceDescribes() {
    assertCovarianceDiscounts(0.05, 8);
  }

  @Test
  void refusesARuleThatWouldHaveNoEffect() {
    assertRefusedBesideAValue("gcv");
  }

  @Test
  void refusesPolesThatCannotBeToldApart() {
    assertThatThrownBy(() -> invert(problem(NOISY).withPole(-5).withPole(-5 + 1e-12)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("poles");
  }
}
