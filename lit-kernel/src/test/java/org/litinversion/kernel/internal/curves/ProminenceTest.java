package org.litinversion.kernel.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProminenceTest {
  /** The maxima rise 10, 6, 4 and 0.6 above their saddles, and the limits are 1.2% and 10%. */
  @Test
  void theFourthMaximumCountsFromItsSaddle() {
    double[] samples = {-2, 8, 2, 10, 7, 7.6, 1, 5, 0};
    Prominence found = Prominence.of(samples, false);
    assertThat(found.wiggle()).isCloseTo(0.06 / 0.012, within(1e-14));
    assertThat(found.negativity()).isCloseTo(2, within(1e-15));
    assertThat(Prominence.of(samples, true).negativity()).isZero();
  }
}
