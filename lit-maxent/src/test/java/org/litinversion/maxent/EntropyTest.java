package org.litinversion.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntropyTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 7})
  void theValuesAreThoseOfTheDefinitions(double a) {
    assertThat(Entropy.POSITIVE.ratio(Math.log(a))).isCloseTo(a, within(1e-14));
    assertThat(Entropy.POSITIVE.value(Math.log(a))).isCloseTo(shannon(a), within(1e-14));
    // The best parts a₊ and a₋ have the product m².
    assertThat(Entropy.POSITIVE_NEGATIVE.ratio(Math.log(a))).isCloseTo(a - 1 / a, within(1e-13));
    assertThat(Entropy.POSITIVE_NEGATIVE.value(Math.log(a)))
        .isCloseTo(shannon(a) + shannon(1 / a), within(1e-13));
  }

  private static double shannon(double a) {
    return a - 1 - a * Math.log(a);
  }

  @Test
  void theExcessIsTheHeightAboveTheTangent() {
    assertThat(Entropy.POSITIVE.excess(1, -3)).isCloseTo(Math.exp(-2) + 2 * Math.E, within(1e-14));
    assertThat(Entropy.POSITIVE_NEGATIVE.excess(1, -3))
        .isCloseTo(2 * (Math.cosh(2) - Math.cosh(1) + 3 * Math.sinh(1)), within(1e-14));
  }

  @Test
  void aTinyStepKeepsTheDigitsOfItsSquare() {
    assertThat(Entropy.POSITIVE_NEGATIVE.excess(1, 1e-8) / 1e-16)
        .isCloseTo(Math.cosh(1), within(1e-7));
  }
}
