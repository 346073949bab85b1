package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.InversionException;

class EigensystemTest {
  /** The spin matrix 2 J_x has the eigenvalues 2m, and binomial weights in its first row. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void aSpinHasEvenLevelsInAnyUnit(double unit) {
    double[] coupling =
        IntStream.range(1, 7).mapToDouble(k -> unit * Math.sqrt(k * (7 - k))).toArray();
    Eigensystem system = Eigensystem.tridiagonal(new double[7], coupling);
    int[] order = system.order();
    assertThat(Arrays.stream(order).mapToDouble(k -> system.values[k] / unit).toArray())
        .containsExactly(new double[] {-6, -4, -2, 0, 2, 4, 6}, within(1e-14));
    assertThat(
            Arrays.stream(order).mapToDouble(k -> 64 * Math.pow(system.vectors[k][0], 2)).toArray())
        .containsExactly(new double[] {1, 6, 15, 20, 15, 6, 1}, within(1e-13));
  }

  @Test
  void aMatrixOfRankOneHasItsClusterAtZero() {
    double[][] ones = new double[30][30];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    double[] expected = new double[30];
    expected[29] = 30;
    assertThat(Arrays.stream(Eigensystem.of(ones).values).sorted().toArray())
        .containsExactly(expected, within(1e-13));
  }

  @Test
  void anInfiniteEntryIsRefused() {
    assertThatThrownBy(() -> Eigensystem.of(new double[][] {{Double.POSITIVE_INFINITY}}))
        .isInstanceOf(InversionException.class);
  }
}
