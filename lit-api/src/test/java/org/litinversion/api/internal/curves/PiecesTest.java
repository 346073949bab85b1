package org.litinversion.api.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PiecesTest {
  @Test
  void theSeriesOfAnExponentialHasItsKnownCoefficientsAndValues() {
    double[] row = Pieces.project(List.of(Math::exp), -1, 1, Pieces.TERMS)[0];
    assertThat(row[0]).isCloseTo(Math.sinh(1), within(1e-14));
    assertThat(row[1]).isCloseTo(3 / Math.E, within(1e-14));
    Pieces moved = Pieces.of(new double[] {0, 4, 8}, new double[][] {{7}, row});
    assertThat(moved.at(new double[] {-1, 3, 4, 6.6, 9}))
        .containsExactly(new double[] {0, 7, Math.exp(-1), Math.exp(0.3), 0}, within(1e-13));
  }

  @Test
  void coefficientsMustMatchThePanels() {
    assertThatThrownBy(() -> Pieces.of(new double[] {0, 1, 2}, new double[][] {{1}}))
        .hasMessageContaining("do not match");
  }
}
