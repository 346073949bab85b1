package org.litinversion.kernel.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Spectrum;

class ConvergenceTest {
  /** At z = i, n steps of an even chain give a ratio of Fibonacci numbers: 1, 1/2, 2/3 and 3/5. */
  @Test
  void shorterRunsDifferAsTheirContinuedFractionsDo() {
    Convergence found =
        Convergence.of(
            Spectrum.ofLanczos(new double[4], new double[] {1, 1, 1}),
            new double[] {-1e-9, 0, 1e-9},
            1);
    assertThat(found.changes().values().stream().mapToDouble(change -> change).toArray())
        .containsExactly(new double[] {2.0 / 3, 1.0 / 6, 1.0 / 9}, within(1e-15));
    assertThat(found.warning()).isPresent();
  }
}
