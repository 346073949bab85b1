package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ChebyshevMomentsTest {
  private static final ChebyshevMoments DATA =
      ChebyshevMoments.of(new Interval(2, 6), new double[] {1.001, 0.5, -0.25, 0.125, 0.011});

  @Test
  void aLineGivesTheCosinesOfItsAngle() {
    assertThat(DATA.ofLine(5))
        .containsExactly(new double[] {1, 0.5, -0.5, -1, -0.5}, within(1e-15));
  }

  @Test
  void theErrorsAreThoseOfTheLastDigitEvenAfterAFactor() {
    ChebyshevMoments scaled = DATA.times(Math.PI).restrict(new Interval(0, 2));
    assertThat(scaled.hasStatedErrors()).isFalse();
    assertThat(scaled.errors().orElseThrow()).hasSize(3);
    assertThat(scaled.errors().orElseThrow()[1])
        .isCloseTo(Math.PI * 1e-3 / Math.sqrt(12), within(1e-15));
  }

  @Test
  void whatMakesNoMomentsIsRefused() {
    assertThatThrownBy(() -> ChebyshevMoments.of(new Interval(1, 1), new double[2]))
        .hasMessageContaining("no length");
    assertThatThrownBy(() -> DATA.restrict(new Interval(1, 3))).hasMessageContaining("n = 0");
    assertThatThrownBy(() -> Problem.of(DATA, 3).withPole(1))
        .hasMessageContaining("outside the support");
  }
}
