package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FluctuationTest {
  private static final Measure ONE_LINE = KnownContinua.measure(KnownContinua.comb(1));

  /** A lone line lies at θ = π/2, so that its moments cos jθ have the mean square 1/2. */
  @Test
  void itIsThreeTimesTheLevelOfTheMomentsUnlessTheFitsAgree() {
    double level = Math.sqrt(0.5);
    assertThat(Fluctuation.of(ONE_LINE, Source.TABLE, 1)).isCloseTo(3 * level, within(1e-14));
    assertThat(Fluctuation.of(ONE_LINE, Source.TABLE, level / 40))
        .isCloseTo(3 * level / 100, within(1e-16));
    assertThat(Fluctuation.of(ONE_LINE, Source.SPECTRUM, 1)).isZero();
  }

  @Test
  void aSmoothContinuumHasNextToNone() {
    assertThat(
            Fluctuation.of(
                KnownContinua.measure(KnownContinua.lines(KnownContinua::gamma)),
                Source.SPECTRUM,
                1))
        .isCloseTo(0, within(1e-8));
  }
}
