package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DigitsTest {
  /** Rounding to a step h leaves an even error with the deviation h/√12. */
  private static double[] steps(double... values) {
    return Arrays.stream(Digits.rounding(values))
        .map(error -> Math.log10(error * Math.sqrt(12)))
        .toArray();
  }

  @Test
  void fixedDecimalsGiveEveryRowOneStep() {
    assertThat(steps(12.345, 0.002, 1.5, 0))
        .containsExactly(new double[] {-3, -3, -3, -3}, within(1e-15));
  }

  @Test
  void fixedDigitsGiveEachDecadeItsOwn() {
    assertThat(steps(1.23e4, -4.5, 6.78e-5))
        .containsExactly(new double[] {2, -2, -7}, within(1e-15));
  }
}
