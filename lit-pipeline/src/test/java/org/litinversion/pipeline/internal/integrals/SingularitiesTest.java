package org.litinversion.pipeline.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Weight;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

class SingularitiesTest {
  private static double missed(double power, double from) {
    EnclosedWeight weight =
        EnclosedWeight.of(Weight.of("cusp", omega -> Math.pow(Math.abs(omega - 2), power)));
    return Singularities.missedAt(weight, omega -> 3, new Interval(2, 2 + 0x1p-30), from, 5);
  }

  /** ∫ 3 dᵖ dd up to h is 3 hᵖ⁺¹/(p + 1), on each side that lies in the range. */
  @ParameterizedTest
  @CsvSource({"-0.5, 0, 2", "-0.9, 0, 2", "-0.5, 2, 1"})
  void whatIsMissedIsTheIntegralOfThePower(double power, double from, int sides) {
    assertThat(missed(power, from) / (3 * Math.pow(0x1p-30, power + 1) / (power + 1)))
        .isCloseTo(sides, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.97, -1, -2})
  void aPowerNearMinusOneOrBelowIsRefused(double power) {
    assertThatThrownBy(() -> missed(power, 0)).isInstanceOf(InvalidInputException.class);
  }
}
