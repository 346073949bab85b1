package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Progress;

class GramSchmidtTest {
  /** The determinant of Vandermonde's matrix is the product of the distances, here 1! 2! 3! 4!. */
  @Test
  void powersSpanVandermondesVolumeWithGramsPolynomials() {
    GramSchmidt span = new GramSchmidt();
    for (int n = 0; n < 5; n++) {
      int power = n;
      span.add(IntStream.range(0, 5).mapToDouble(x -> Math.pow(x, power)).toArray());
    }
    assertThat(span.logVolume()).isCloseTo(Math.log(288), within(1e-14));
    assertThat(span.vector(4))
        .containsExactly(
            DoubleStream.of(1, -4, 6, -4, 1).map(v -> v / Math.sqrt(70)).toArray(), within(1e-14));
  }

  @Test
  void earlierVectorsCountAsPaddedWithZeros() {
    GramSchmidt span = new GramSchmidt();
    span.add(new double[] {3, 4});
    assertThat(span.removeFrom(new double[] {7, 1, 12})).isCloseTo(13, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 2", "1e-9, 3"})
  void pivotingEndsAtTheToleranceWhateverTheLengths(double tolerance, int rank) {
    double[][] columns = {{0, 0, 0, 0}, {5, 0, 0, 0}, {1e6, 0, 1, 0}, {1e-20, 1e-20, 0, 0}};
    GramSchmidt span = GramSchmidt.pivoted(columns, tolerance, Progress.none());
    assertThat(span.project(new double[] {1, 2, 3, 4}))
        .containsExactly(Arrays.copyOf(new double[] {1, 2, 3}, rank), within(1e-15));
  }
}
