package org.litinversion.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;

class HatsTest {
  private static final Hats HATS = new Hats(new Interval(10, 74), 31, 0.5);

  @Test
  void aHatHasItsPeakItsZeroAndItsTrough() {
    assertThat(
            DoubleStream.of(14, 16, 14 - 2 * Math.sqrt(3))
                .map(omega -> HATS.value(1, omega))
                .toArray())
        .containsExactly(new double[] {1, 0, -2 * Math.exp(-1.5)}, within(1e-15));
  }

  @Test
  void theSumOverNearHatsIsThatOverAll() {
    double[] coefficients = new Random(1).doubles(34, -1, 1).toArray();
    for (double omega = -10; omega < 100; omega += 1.7) {
      double sum = 0;
      for (int n = 0; n < 31; n++) {
        double z = (omega - 12 - 2 * n) / 2;
        sum += coefficients[3 + n] * (1 - z * z) * Math.exp(-z * z / 2);
      }
      assertThat(HATS.sum(coefficients, 3, omega)).isCloseTo(sum, within(1e-15));
    }
  }
}
