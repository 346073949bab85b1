package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class AverageTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  private static Average of(double first, double second, boolean signed) {
    return Average.of(
        List.of(
            new Consensus.Entry(KnownContinua.candidate(k -> first), 0, 1),
            new Consensus.Entry(KnownContinua.candidate(k -> second), 1, 2)),
        NODES,
        MEASURE,
        signed);
  }

  /** Twice the error gives 2⁻⁴ of the weight in the mean, and 2^(−3.5) in the variance. */
  @Test
  void inTheBulkItIsAWeightedMeanWithItsSpread() {
    Average average = of(1, 18, false);
    double odds = Math.pow(2, -3.5);
    assertThat(average.mean()[100]).isCloseTo(2, within(1e-15));
    assertThat(average.spread()[100])
        .isCloseTo(Math.sqrt((1 + odds * 16 * 16) / (1 + odds)), within(1e-14));
  }

  @Test
  void onlyASignedMeanIsNegative() {
    assertThat(of(-1, -18, true).mean()[100]).isCloseTo(-2, within(1e-15));
    assertThat(of(-1, -18, false).mean()[100]).isZero();
  }
}
