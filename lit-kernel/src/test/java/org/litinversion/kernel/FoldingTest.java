package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;

class FoldingTest {
  @Test
  void anExponentialUnderAGaussianHasItsClosedForm() {
    Response folded =
        new Folding(Resolution.gaussian(2))
            .ofResponse(x -> Math.exp(-x / 5), 0, Double.POSITIVE_INFINITY);
    for (double omega : new double[] {-3, 0, 1, 7, 60}) {
      double expected =
          Math.exp(0.08 - omega / 5) * Erf.erfc((0.8 - omega) / (2 * Math.sqrt(2))) / 2;
      assertThat(folded.at(omega)).isCloseTo(expected, withinPercentage(1e-7));
    }
  }

  @Test
  void aBoxUnderALorentzianHasItsClosedForm() {
    Response folded = new Folding(Resolution.lorentzian(0.5)).ofResponse(x -> 1, 2, 900);
    for (double omega : new double[] {-40, 2, 450, 2000}) {
      double expected = (Math.atan((900 - omega) / 0.5) - Math.atan((2 - omega) / 0.5)) / Math.PI;
      assertThat(folded.at(omega)).isCloseTo(expected, withinPercentage(1e-7));
    }
  }

  @Test
  void linesTakeTheShapeOfAResolutionThatChanges() {
    Resolution growing =
        Resolution.of(
            "tent",
            omega -> x -> Math.max(0, 1 - Math.abs(x - omega) / omega) / omega,
            omega -> omega);
    Response folded = new Folding(growing).ofLines(List.of(Line.of(3, 2), Line.of(20, 5)));
    assertThat(folded.at(4)).isCloseTo(2 * 0.75 / 4, within(1e-15));
    assertThat(new Folding(growing).ofResponse(x -> x, 0, 100).at(4)).isCloseTo(4, within(1e-9));
  }

  @Test
  void badWidthsAndNamesAreRefused() {
    assertThatThrownBy(() -> Resolution.gaussian(0)).hasMessageContaining("positive");
    assertThatThrownBy(() -> Resolution.of("mine", w -> x -> 1, w -> Double.NaN).width(1))
        .hasMessageContaining("positive");
    assertThatThrownBy(() -> Resolution.of("gaussian", w -> x -> 1, w -> 1))
        .hasMessageContaining("name of its own");
  }
}
