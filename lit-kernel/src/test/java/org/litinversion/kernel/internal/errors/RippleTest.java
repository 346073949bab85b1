package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;

/** Under σ_I = 1, an endless comb of spacing d has L ∝ 1/(cosh(2π/d) − cos(2πσ_R/d)). */
class RippleTest {
  private static final double[] ROWS = new Interval(0, 16).points(161);

  private static Ripple find(DoubleUnaryOperator transform) {
    double[] values = Arrays.stream(ROWS).map(transform).toArray();
    return Ripple.find(
        Transform.of(ROWS, 1, values),
        Arrays.stream(values).map(l -> 1e-10 * l).toArray(),
        false,
        ExpectedLines.NONE);
  }

  private static Ripple comb(double gap) {
    return find(x -> 1 / (Math.cosh(2 * Math.PI / gap) - Math.cos(2 * Math.PI * x / gap)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1})
  void aCombLeavesTheRootMeanSquareOfItsFirstWave(double gap) {
    Ripple ripple = comb(gap);
    assertThat(ripple.size())
        .isCloseTo(Math.sqrt(2) * Math.exp(-2 * Math.PI / gap), withinPercentage(10));
    assertThat(ripple.bareLines()).isZero();
  }

  @Test
  void linesFarApartAreCounted() {
    assertThat(comb(7).bareLines()).isEqualTo(2);
  }

  @Test
  void aContinuumLeavesNone() {
    assertThat(find(NoisyRows::exact).sizes()).isEmpty();
  }
}
