package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingularSystemTest {
  /** AᵀA = [25 20; 20 25] has the eigenvalues 45 and 5, along (1, 1) and (1, −1). */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void aSmallMatrixHasItsKnownDecomposition(double unit) {
    SingularSystem system =
        SingularSystem.of(new double[][] {{3 * unit, 4 * unit, 0}, {0, 5 * unit, 0}});
    assertThat(new double[] {system.value(0) / unit, system.value(1) / unit})
        .containsExactly(new double[] {Math.sqrt(45), Math.sqrt(5)}, within(1e-14));
    double[] shares = system.project(new double[] {3, 14, 7});
    assertThat(system.combineLeft(shares)).containsExactly(new double[] {3, 14, 0}, within(1e-14));
    assertThat(
            system.combineRight(new double[] {shares[0] / Math.sqrt(45), shares[1] / Math.sqrt(5)}))
        .containsExactly(new double[] {1, 2}, within(1e-14));
  }
}
