package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Transform;

class MaskingTest {
  @Test
  void rowsWithHugeErrorsAreLeftOutAndFilledFromANeighbour() {
    Transform data =
        Transform.of(new double[] {0, 1, 2, 3, 4}, 1, new double[] {9, 1, 2, 9, 1})
            .withErrors(new double[] {1e9, 0.1, 0.1, 1e9, 1});
    assertThat(Masking.kept(data).sigmaR()).containsExactly(1, 2, 4);
    assertThat(Masking.gathered(data, new double[] {5, 6, 7, 8, 9})).containsExactly(6, 7, 9);
    assertThat(Masking.spread(data, new double[] {6, 7, 9})).containsExactly(6, 6, 7, 7, 9);
  }
}
