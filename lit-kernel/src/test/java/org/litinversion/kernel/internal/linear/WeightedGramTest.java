package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WeightedGramTest {
  private static final double[][] ROWS = {{1, 1, 1}, {0, 1, 2}};

  /** The matrix is [7 8; 8 15], with the determinant 41. */
  @Test
  void itSolvesAndMeasuresItsMatrix() {
    WeightedGram gram = WeightedGram.of(ROWS, new double[] {1, 2, 3}, 1).orElseThrow();
    assertThat(gram.solve(new double[] {-2, -14}))
        .containsExactly(new double[] {2, -2}, within(1e-14));
    assertThat(gram.logDeterminant(2)).isCloseTo(Math.log(41.0 / 4), within(1e-14));
  }

  @Test
  void aSingularMatrixHasNoFactor() {
    assertThat(WeightedGram.of(ROWS, new double[] {0, 4, 0}, 0)).isEmpty();
  }
}
