package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuasiOptimalityTest {
  private static final double[] MISFITS = {0.5, 0.4, 0.02, 0.015, 0.012, 0.011, 0.01};

  @Test
  void theStandstillAtEitherEndDoesNotCount() {
    assertThat(
            QuasiOptimality.steadiest(PlainFit.scan(0.01, MISFITS, 1, 1.001, 2, 2.1, 3, 4, 4.001)))
        .hasValue(3);
  }

  /** 0.1 √2.1 is less than 0.08 √9.08. */
  @Test
  void aRoughResponseMustChangeLessToWin() {
    assertThat(QuasiOptimality.steadiest(PlainFit.scan(0.01, MISFITS, 0.5, 1, 2, 2.1, 9, 9.08, 12)))
        .hasValue(3);
  }
}
