package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.spectra.Levels;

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
  void belowAnEdgeTheFirstMomentIsKept() {
    List<Line> lines = KnownContinua.comb(4);
    Measure measure =
        Measure.of(
            new Levels(List.of(), List.of(), List.of(), lines),
            0,
            new Edge(0.05),
            Double.POSITIVE_INFINITY);
    double unit = measure.strength(0) / measure.response(0);
    assertThat(measure.omega(Math.sqrt(measure.highest().energy()))).isCloseTo(16, within(1e-13));
    assertThat(measure.lines().stream().mapToDouble(l -> l.energy() * l.strength()).sum())
        .isCloseTo(30 / unit / measure.strength(0), within(1e-15));
    assertThat(measure.k(20.0)).isInfinite();
  }

  @Test
  void theResolventOffTheAxisIsThatOfTheContinuum() {
    Measure measure = KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
    Complex k = new Complex(0.7, 0.4);
    Complex exact =
        k.add(new Complex(0, KnownContinua.GAMMA)).multiply(k).negate().add(1).reciprocal();
    assertThat(
            measure
                .resolvent(k.multiply(measure.k(1)))
                .divide(measure.omega(1))
                .subtract(exact)
                .abs())
        .isCloseTo(0, within(1e-14));
  }
}
