package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LinearIterationTest {
  @Test
  void everyIterateIsThatOfThePlainLoop() {
    Grid mesh = Grid.trapezoid(0, 6, 7);
    Random random = new Random(1);
    double[] gains = random.doubles(7, 0.5, 1).toArray();
    double[] diagonal = random.doubles(7, 0, 0.2).toArray();
    double[] data = random.doubles(7).toArray();
    double[] values = random.doubles(7).toArray();
    IntFunction<double[]> iterates =
        LinearIteration.of(mesh, 2, gains, diagonal, new FactorisationCache())
            .times(1.5)
            .iterates(data, values);
    for (int step = 0; step < 40; step++) {
      assertThat(iterates.apply(step)).containsExactly(values, within(1e-13));
      double[] next = values.clone();
      for (int i = 0; i < 7; i++) {
        double rest = data[i] - diagonal[i] * values[i];
        for (int j = 0; j < 7; j++) {
          rest -= (j % 6 == 0 ? 0.5 : 1) * values[j] / ((i - j) * (i - j) + 4);
        }
        next[i] += 1.5 * gains[i] * rest;
      }
      values = next;
    }
  }
}
