package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecularRootsTest {
  /** Löwner's formula z_j² = Π(λ_i − d_j) / Π'(d_i − d_j) gives the couplings of chosen roots. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 300})
  void chosenRootsAreFoundAgain(int size) {
    double[] poles = IntStream.range(0, size).asDoubleStream().toArray();
    double[] shifts = new Random(size).doubles(size, 0.01, 0.99).toArray();
    double[] z = new double[size];
    for (int j = 0; j < size; j++) {
      double square = 1;
      for (int i = 0; i < size; i++) {
        square *= (i - j + shifts[i]) / (i == j ? 1 : i - j);
      }
      z[j] = Math.sqrt(square);
    }
    SecularRoots roots = SecularRoots.of(poles, z);
    for (int j = 0; j < size; j++) {
      assertThat(roots.origins[j] - j + roots.offsets[j]).isCloseTo(shifts[j], within(5e-14));
    }
  }

  /** To first order the offset is z²/f, where f = 1 + Σ' z_j²/(d_j − d) is 1/2 or −1. */
  @ParameterizedTest
  @CsvSource({"0.5, 1, 2e-30", "2, 0, -1e-30"})
  void aRootKeepsItsDigitsBeyondThoseOfItsPole(double square, int index, double offset) {
    SecularRoots roots =
        SecularRoots.of(new double[] {0, 1}, new double[] {Math.sqrt(square), 1e-15});
    assertThat(roots.origins[index]).isEqualTo(1);
    assertThat(roots.offsets[index] / offset).isCloseTo(1, within(1e-14));
  }
}
