package org.litinversion.kernel.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Response;

class InterpolantsTest {
  @Test
  void nevillesSchemeFollowsASineToBothEnds() {
    double[] x = IntStream.range(0, 40).mapToDouble(i -> 0.1 * i + 0.02 * Math.sin(i)).toArray();
    Response curve = Interpolants.polynomial(x, Arrays.stream(x).map(Math::sin).toArray());
    for (double at = 0; at < 3.9; at += 0.037) {
      assertThat(curve.at(at)).isCloseTo(Math.sin(at), within(1e-13));
    }
  }

  /** Through (0, 0), (1, 1) and (2, 0), the natural spline starts as (3x − x³)/2. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e150})
  void aSplineIsNaturalAndGoesOnStraight(double unit) {
    Response spline = Interpolants.spline(new double[] {0, unit, 2 * unit}, new double[] {0, 1, 0});
    assertThat(spline.at(new double[] {-2 * unit, unit / 2, 3 * unit}))
        .containsExactly(new double[] {-3, 11.0 / 16, -1.5}, within(1e-15));
  }
}
