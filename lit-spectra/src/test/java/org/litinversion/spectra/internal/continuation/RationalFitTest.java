package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The resolvent of the resonance is itself rational in k, so a fit can be exact. */
class RationalFitTest {
  private static final Measure MEASURE =
      KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));

  /** Plain and levelled contours, with fits of odd and of even degree. */
  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 18})
  void theLastFitHasTheResponseAndThePoleOfAResonance(int contour) {
    List<RationalFit> fits = RationalFit.on(Contour.ALL.get(contour), MEASURE, Source.SPECTRUM);
    RationalFit fit = fits.get(fits.size() - 1);
    for (double omega = 0.1; omega < 3; omega += 0.1) {
      assertThat(fit.at(MEASURE.k(omega)) / MEASURE.omega(1))
          .isCloseTo(KnownContinua.resonance(omega), within(1e-10));
    }
    double root = Math.sqrt(MEASURE.omega(1));
    RationalFit.Pole pole =
        Collections.max(fit.poles(), Comparator.comparingDouble(RationalFit.Pole::residue));
    assertThat(pole.k().multiply(root).subtract(KnownContinua.POLE).abs())
        .isCloseTo(0, within(1e-11));
    assertThat(pole.residue() / root)
        .isCloseTo(1 / (2 * KnownContinua.POLE.getReal()), within(1e-7));
  }
}
