package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class NodesTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  @Test
  void integralsAreOverTheEnergy() {
    assertThat(NODES.moments(k -> Math.exp(-2 * k * k)))
        .containsExactly(new double[] {0.5, 0.25}, within(1e-10));
    assertThat(NODES.norm(NODES.map(i -> Math.exp(-2 * NODES.k(i) * NODES.k(i)))))
        .isCloseTo(0.5, within(1e-5));
  }

  /** R = (k/k₀)³ up to a node k₀, and R = k/k₀ from there to the end. */
  @Test
  void momentWeightsAreExactForAPowerAndThenAStraightLine() {
    double start = NODES.k(100);
    double end = NODES.k(NODES.size() - 1);
    double[][] weights = NODES.momentWeights(100, 3);
    double sum =
        IntStream.range(0, NODES.size()).mapToDouble(i -> weights[0][i] * NODES.k(i) / start).sum();
    assertThat(sum)
        .isCloseTo(
            2 * start * start / 5 + 2 * (Math.pow(end, 3) - Math.pow(start, 3)) / (3 * start),
            within(1e-12));
    assertThat(weights[1][200])
        .isCloseTo(2 * Math.pow(200.0 / 320, 3) / 320 + 200 / Math.pow(320, 4), within(1e-15));
  }

  @Test
  void aSharpPoleGetsNodesThatHoldItsPeak() {
    Nodes nodes = Nodes.of(MEASURE, List.of(new Complex(0.5, -1e-5).sqrt()));
    double end = Math.pow(nodes.k(nodes.size() - 1), 2);
    assertThat(nodes.moments(k -> 1e-5 / (Math.pow(k * k - 0.5, 2) + 1e-10))[0])
        .isCloseTo(Math.atan(0.5e5) + Math.atan((end - 0.5) * 1e5), within(1e-6));
  }
}
