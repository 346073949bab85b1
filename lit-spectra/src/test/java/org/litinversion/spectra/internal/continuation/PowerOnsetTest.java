package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Response;

class PowerOnsetTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  /** The mean is the number of the node. */
  private static PowerOnset of(double spread) {
    Average average =
        new Average(NODES.map(i -> i), new double[0][], NODES.map(i -> spread), new double[0]);
    return PowerOnset.of(OptionalDouble.of(1.5), average, NODES, MEASURE);
  }

  @Test
  void thePowerHoldsUntilTheMeanIsTwoDeviationsFromZero() {
    Response curve = of(4.75).before(k -> 8);
    assertThat(curve.at(new double[] {5.0 / 320, 11.0 / 320}))
        .containsExactly(new double[] {1, 8}, within(1e-14));
  }

  @Test
  void itEndsAtTheLowestLineAtTheLatest() {
    assertThat(of(1e9).end()).isBetween(0.1, 0.1 + 1.0 / 320 + 1e-12);
  }
}
