package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class MeasureTest {
  /** With half of each line counted, 98 of 100 equal lines lie below k = 98.5. */
  @Test
  void theBulkEndsAtOneAndTheStrengthsAddUpToOne() {
    Measure measure = KnownContinua.measure(KnownContinua.comb(100));
    assertThat(measure.k(98.5 * 98.5)).isCloseTo(1, within(1e-15));
    assertThat(measure.lines().get(9).strength()).isEqualTo(0.01);
    assertThat(measure.omega(2)).isCloseTo(197 * 197, within(1e-10));
  }

  @Test
  void theTypicalKIsTheGeometricMean() {
    assertThat(KnownContinua.measure(KnownContinua.comb(4)).typicalK())
        .isCloseTo(Math.pow(24, 0.25) / 4, within(1e-15));
  }

  @Test
  void theResolventOffTheAxisIsThatOfTheContinuum() {
    Measure measure = KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
    Complex k = new Complex(0.7, 0.4);
    Complex exact =
        k.add(new Complex(0, KnownContinua.GAMMA)).multiply(k).negate().add(1).reciprocal();
    assertThat(
            measure
                .resolvent(k.divide(Math.sqrt(measure.unit())))
                .divide(measure.unit())
                .subtract(exact)
                .abs())
        .isCloseTo(0, within(1e-14));
  }
}
