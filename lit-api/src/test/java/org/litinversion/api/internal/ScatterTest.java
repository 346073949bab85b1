package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatterTest {
  @ParameterizedTest
  @CsvSource({"0, 1e-5", "0.5, 1e-4", "1, 1e-3", "1, 1e-6"})
  void itFindsTheSizeAndTheShapeOfTheNoise(double power, double size) {
    double[] tau = IntStream.range(0, 101).mapToDouble(i -> 0.05 * i).toArray();
    double[] exact = Arrays.stream(tau).map(t -> Math.exp(-t) / Math.pow(1 + t, 2)).toArray();
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      double[] found =
          Scatter.of(
              tau,
              Arrays.stream(exact)
                  .map(v -> v + size * Math.pow(v, power) * random.nextGaussian())
                  .toArray());
      for (int row : new int[] {5, 95}) {
        assertThat(found[row] / (size * Math.pow(exact[row], power))).isBetween(0.6, 1.6);
      }
    }
  }

  @Test
  void anExactPolynomialKeepsAnErrorAboveZero() {
    double[] x = {0, 1, 2, 3, 4, 5, 6, 7};
    double[] errors = Scatter.of(x, Arrays.stream(x).map(t -> 8 - t).toArray());
    assertThat(Arrays.stream(errors)).allMatch(error -> error > 0 && error < 1e-8);
  }
}
