package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class MomentMatricesTest {
  /** Of lines of strength 1 and 3. */
  private static MomentMatrices of(double first, double second) {
    return new MomentMatrices(
        IntStream.range(0, 30)
            .mapToDouble(n -> polynomial(n, first) + 3 * polynomial(n, second))
            .toArray(),
        1e-11);
  }

  private static double polynomial(int n, double x) {
    return x > 1 ? Math.cosh(n * Math.log(x + Math.sqrt(x * x - 1))) : Math.cos(n * Math.acos(x));
  }

  @Test
  void twoLinesComeBack() {
    List<Line> lines = of(-0.5, 0.2).lines();
    assertThat(
            lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.energy(), line.strength()))
                .toArray())
        .containsExactly(new double[] {-0.5, 1, 0.2, 3}, within(1e-12));
  }

  @Test
  void onlyStrengthOnTheIntervalIsPossible() {
    assertThat(of(-0.5, 1).arePossible(0)).isTrue();
    assertThat(of(-0.5, 1.0001).arePossible(0)).isFalse();
  }

  @Test
  void aFactorShowsStrengthBelowItsRoot() {
    assertThat(of(-0.5, 0.2).times(-0.501).arePossible(0)).isTrue();
    assertThat(of(-0.5, 0.2).times(-0.499).arePossible(0)).isFalse();
    assertThat(of(-0.5, 0.2).times(0).times(-0.5).arePossible(0)).isTrue();
  }
}
