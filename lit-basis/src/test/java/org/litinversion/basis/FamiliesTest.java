package org.litinversion.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Response;

class FamiliesTest {
  @Test
  void thePowerFamilyHasTheShapeOfThePaper() {
    Response third = Families.power(2).function(3, 1.5, 0.9);
    assertThat(third.at(8) / third.at(2)).isCloseTo(8 * Math.exp(-0.6), within(1e-14));
    assertThat(third.at(0)).isZero();
    assertThat(Families.power(2).function(3, 0, 0.9).at(0)).isEqualTo(1);
  }

  /** √(E/x) + d x is least at x = (E/4d²)^(1/3). The second energy alone would underflow. */
  @ParameterizedTest
  @CsvSource({"4, 1", "4e9, 1000"})
  void aGamowFunctionPeaksAtOne(double energy, double peak) {
    Response second = Families.gamow(energy, 1).function(2, 0, 2);
    assertThat(second.at(peak)).isCloseTo(1, within(1e-14));
    assertThat(second.at(peak + 3))
        .isCloseTo(Math.exp(2 * peak - Math.sqrt(energy / (peak + 3)) - 3), within(1e-14));
  }
}
