package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.spectra.internal.base.Estimate;

class AverageTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  private static Estimate of(double level, boolean signed) {
    Estimate bulk = new Estimate(NODES.map(i -> level), List.of(NODES.map(i -> 3)));
    return Average.of(bulk, NODES, MEASURE, signed).estimate();
  }

  @Test
  void itIsTheFitInTheBulkAndTheSmearedLinesFarOut() {
    Estimate average = of(2, false);
    int last = NODES.size() - 1;
    assertThat(average.mean()[100]).isEqualTo(2);
    assertThat(average.deviation()[100]).isEqualTo(3);
    assertThat(average.mean()[last]).isEqualTo(Tail.of(MEASURE, NODES)[0][last]);
  }

  @Test
  void onlyASignedMeanIsNegative() {
    assertThat(of(-2, true).mean()[100]).isEqualTo(-2);
    assertThat(of(-2, false).mean()[100]).isZero();
  }
}
