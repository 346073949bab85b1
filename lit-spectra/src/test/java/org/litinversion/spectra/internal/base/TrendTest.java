package org.litinversion.spectra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TrendTest {
  @Test
  void itRisesWithTheStatedPowerAndFallsWithTheThird() {
    Trend trend = new Trend(1, OptionalDouble.of(2.5));
    assertThat(trend.log(2e-5) - trend.log(1e-5)).isCloseTo(5 * Math.log(2), within(1e-8));
    assertThat(trend.log(2e5) - trend.log(1e5)).isCloseTo(-6 * Math.log(2), within(1e-8));
  }

  @Test
  void aStepIsFiniteAtTheThreshold() {
    assertThat(new Trend(1, OptionalDouble.of(0)).log(0)).isCloseTo(0, within(1e-300));
  }
}
