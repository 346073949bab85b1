package org.litinversion.auto.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;

class SeamsTest {
  private static Seams of(double[] sigmaR) {
    return Seams.of(Transform.of(sigmaR, 2, sigmaR), 0, 1e-3);
  }

  @Test
  void theSharesOfTwoNeighboursAddUpToOne() {
    Seams seams = of(new Interval(0, 240).points(481));
    assertThat(seams.count()).isEqualTo(5);
    assertThat(seams.share(1, 48)).isCloseTo(0.5, within(1e-14));
    for (double omega : new Interval(-10, 260).points(1000)) {
      int first = seams.first(omega);
      double next = first + 1 < seams.count() ? seams.share(first + 1, omega) : 0;
      assertThat(seams.share(first, omega) + next).isCloseTo(1, within(1e-14));
    }
  }

  @Test
  void noSeamLiesNearAGap() {
    Seams seams =
        of(
            Arrays.stream(new Interval(0, 240).points(481))
                .filter(x -> x < 100 || x > 105)
                .toArray());
    assertThat(IntStream.range(1, seams.count()).mapToDouble(seams::from))
        .containsExactly(48.0, 144.0, 192.0);
  }
}
