package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class EdgeTest {
  /** The eigenvalues of an even chain, in a band from 1 to 5. */
  @Test
  void theLinesOfAChainShowItsUpperEdge() {
    List<Line> lines =
        IntStream.rangeClosed(1, 12)
            .mapToObj(n -> Line.of(3 - 2 * Math.cos(Math.PI * n / 13), 1))
            .toList();
    assertThat(1 / Edge.above(lines, 1).orElseThrow().inverse()).isCloseTo(4, within(1e-9));
  }

  @Test
  void linesThatSpreadOutShowNone() {
    assertThat(Edge.above(KnownContinua.comb(12), 0)).isEmpty();
    assertThat(Edge.above(KnownContinua.gammaChain(30).lines(), 0)).isEmpty();
  }

  @Test
  void theChangeOfVariableCanBeUndone() {
    Edge edge = new Edge(0.25);
    assertThat(edge.stretched(3)).isEqualTo(12);
    assertThat(edge.restored(12)).isEqualTo(3);
  }
}
