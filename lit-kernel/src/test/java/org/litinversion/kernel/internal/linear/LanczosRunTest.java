package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanczosRunTest {
  /** Gram's polynomials on 0 … N − 1 have α = (N − 1)/2 and β_k² = k² (N² − k²)/(4 (4k² − 1)). */
  @Test
  void evenPointsGiveGramsRecurrenceToTheLastStep() {
    int size = 80;
    double[] start = new double[size];
    Arrays.fill(start, 3);
    LanczosRun run =
        LanczosRun.of(IntStream.range(0, size).asDoubleStream().toArray(), start, size - 1);
    for (int k = 1; k < size; k++) {
      assertThat(run.alphas[k - 1]).isCloseTo((size - 1) / 2.0, within(1e-13));
      assertThat(run.betas[k - 1])
          .isCloseTo(k / 2.0 * Math.sqrt((size * size - k * k) / (4.0 * k * k - 1)), within(1e-13));
    }
  }
}
