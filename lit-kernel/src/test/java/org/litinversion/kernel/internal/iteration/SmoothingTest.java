package org.litinversion.kernel.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Solver;

class SmoothingTest {
  private static final Solver SOLVER =
      (columns, target, cutoff) ->
          new QRDecomposition(MatrixUtils.createRealMatrix(columns).transpose())
              .getSolver()
              .solve(MatrixUtils.createRealVector(target))
              .toArray();

  private static Response smoothed(DoubleUnaryOperator values, OptionalDouble noise) {
    double[] x = new Interval(-2, 2).points(801);
    Transform data = Transform.of(x, 1, Arrays.stream(x).map(values).toArray());
    return Smoothing.of(data.withErrors(Arrays.stream(x).map(s -> 0.1).toArray()), noise, SOLVER);
  }

  /** The best parabola to x⁴ under the weight 1 − x² is 2x²/3 − 1/21. */
  @Test
  void noisyRowsGetALocalParabolaUnderATaper() {
    assertThat(smoothed(x -> Math.pow(x, 4), Smoothing.noise(0.1)).at(0))
        .isCloseTo(-1.0 / 21, within(1e-5));
  }

  @Test
  void preciseRowsAreInterpolated() {
    assertThat(smoothed(x -> Math.cos(20 * x), Smoothing.noise(1e-6)).at(0.123))
        .isCloseTo(Math.cos(2.46), within(1e-14));
  }
}
