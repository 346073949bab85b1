package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
  /** The loops are unrolled by four, so each remainder has its own path. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 6, 7, 11})
  void sumsOfSquaresComeOutAtEveryLength(int n) {
    double[] x = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    double squares = n * (n + 1) * (2 * n + 1) / 6.0;
    assertThat(Vectors.dot(x, x)).isEqualTo(squares);
    assertThat(
            Vectors.combine(
                x, Arrays.stream(x).mapToObj(k -> new double[] {1, k}).toArray(double[][]::new)))
        .containsExactly(n * (n + 1) / 2.0, squares);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-300, 1e300})
  void sizesNeitherOverflowNorUnderflow(double unit) {
    double[] x = {3 * unit, -4 * unit};
    assertThat(Vectors.norm(x) / unit).isCloseTo(5, within(1e-15));
    assertThat(Vectors.deviation(x) / unit).isCloseTo(7 / Math.sqrt(2), within(1e-15));
    assertThat(Vectors.relativeDistance(new double[] {3 * unit, 0}, x))
        .isCloseTo(0.8, within(1e-15));
  }

  @Test
  void theDistanceFromZeroIsOneOrNone() {
    assertThat(Vectors.relativeDistance(new double[] {7}, new double[1])).isEqualTo(1);
    assertThat(Vectors.relativeDistance(new double[1], new double[1])).isZero();
  }
}
