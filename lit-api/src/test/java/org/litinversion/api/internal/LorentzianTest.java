package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LorentzianTest {
  @Test
  void theKernelHalvesAtOneWidthFromItsPeak() {
    assertThat(Lorentzian.at(3, 3, 2)).isEqualTo(0.25);
    assertThat(Lorentzian.at(5, 3, 2)).isEqualTo(0.125);
  }

  @Test
  void theAngleIsThatUnderWhichTheRangeIsSeen() {
    assertThat(Lorentzian.angle(5, 3 + 2 * Math.sqrt(3), 3, 2))
        .isCloseTo(Math.PI / 12, within(1e-15));
    assertThat(Lorentzian.angle(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 3, 2))
        .isEqualTo(Math.PI);
  }
}
