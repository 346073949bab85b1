package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class BinningTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  private static boolean isEven(List<Line> lines) {
    return Binning.of(KnownContinua.measure(lines)).isEven();
  }

  /** Over k ± h, the mean in energy of R = k² is k² + h². The lines are 0.1 apart. */
  @Test
  void aParabolaGainsTheSquareOfHalfAGap() {
    double[] change = Binning.of(MEASURE).change(NODES, NODES.map(i -> Math.pow(NODES.k(i), 2)));
    for (int i = 20; i < 320; i += 20) {
      assertThat(change[i]).isCloseTo(0.05 * 0.05, within(2e-6));
    }
    assertThat(change[330]).isZero();
  }

  /** Equal lines 0.1 apart in k, with a total of 1, stand for R = 1/(2k). */
  @Test
  void linesMatchTheResponseThatFillsTheirCells() {
    Binning bins = Binning.of(MEASURE);
    assertThat(bins.mismatch(NODES, NODES.map(i -> 0.5 / NODES.k(Math.max(1, i)))))
        .isCloseTo(0, within(1e-12));
    assertThat(bins.mismatch(NODES, NODES.map(i -> 0.4 / NODES.k(Math.max(1, i)))))
        .isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aHistogramIsEvenEvenWithStraysButAHamiltonianIsNot() {
    assertThat(isEven(KnownContinua.comb(10))).isTrue();
    assertThat(
            isEven(
                IntStream.range(1, 20)
                    .mapToObj(i -> i % 2 == 1 ? Line.of(i, 1) : Line.of(i + Math.sin(i) / 2, 0.01))
                    .toList()))
        .isTrue();
    assertThat(isEven(KnownContinua.gammaChain(200).lines())).isFalse();
  }
}
