package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class BinningTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  private static double[] change(double spread) {
    return Binning.of(
        MEASURE, NODES, NODES.map(i -> Math.pow(NODES.k(i), 2)), NODES.map(i -> spread));
  }

  /** Over k ± h, the mean in energy of R = k² is k² + h². The lines are 0.1 apart. */
  @Test
  void aParabolaGainsTheSquareOfHalfAGap() {
    double[] change = change(1);
    for (int i = 20; i < 320; i += 20) {
      assertThat(change[i]).isCloseTo(0.05 * 0.05, within(2e-6));
    }
    assertThat(change[330]).isZero();
  }

  /** A spread of a hundredth of the effect is a tenth of what bins would leave. */
  @Test
  void fitsThatAgreeFarBetterCutItByTheSquare() {
    assertThat(change(0.05 * 0.05 / 100)[160]).isCloseTo(0.05 * 0.05 / 100, withinPercentage(1));
  }
}
