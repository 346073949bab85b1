package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SampleTest {
  private static final RationalFit ANY =
      RationalFit.on(Contour.FAR, KnownContinua.measure(KnownContinua.comb(3)), Source.SPECTRUM)
          .get(0);

  private static Sample peak(double k, double imaginary) {
    List<RationalFit.Pole> poles = List.of(new RationalFit.Pole(new Complex(k, imaginary), 3));
    return new Sample(ANY, new double[160], poles, poles);
  }

  /** R = (r/π) γ/((k − k₀)² + γ²) has ∫R² 2k dk = r² k₀/(πγ). */
  @Test
  void aSharpPoleHasTheNormOfItsLorentzian() {
    double square = 9 * 0.5 / (Math.PI * 1e-7);
    assertThat(peak(0.5, -1e-7).square()).isCloseTo(square, withinPercentage(0.01));
    assertThat(peak(0.5, -1e-7).negativeSquare()).isZero();
    assertThat(peak(0.5, 1e-7).negativeSquare()).isCloseTo(square, withinPercentage(0.01));
  }

  @Test
  void onlyAPoleWithinItsWidthConfirmsIt() {
    Sample one = peak(0.5, -1e-7);
    assertThat(one.squareFrom(peak(0.5, -1.1e-7), Double.MAX_VALUE) / one.square())
        .isCloseTo(0.01, within(1e-9));
    assertThat(one.squareFrom(peak(0.5001, -1e-7), Double.MAX_VALUE)).isEqualTo(one.square());
  }
}
