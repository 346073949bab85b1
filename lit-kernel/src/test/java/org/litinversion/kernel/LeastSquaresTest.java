package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.errors.RowCompression;

class LeastSquaresTest {
  private static final LeastSquares SOLVER = LeastSquares.pivotedQr();

  @Test
  void aStraightLineThroughThreePoints() {
    LeastSquares.Fit fit =
        SOLVER.fit(new double[][] {{1, 1, 1}, {0, 1, 2}}, new double[] {0, 0, 3}, 1e-14);
    assertThat(fit.coefficients()).containsExactly(new double[] {-0.5, 1.5}, within(1e-14));
    assertThat(fit.residual()).isCloseTo(Math.sqrt(1.5), within(1e-14));
  }

  @Test
  void dependentColumnsGiveTheSolutionOfLeastNorm() {
    LeastSquares.Fit fit = SOLVER.fit(new double[][] {{1, 2}, {2, 4}}, new double[] {5, 10}, 1e-14);
    assertThat(fit.rank()).isEqualTo(1);
    assertThat(fit.coefficients()).containsExactly(new double[] {1, 2}, within(1e-14));
  }

  @Test
  void solvesWhereNormalEquationsAreSingular() {
    double e = 1e-9;
    LeastSquares.Fit fit =
        SOLVER.fit(new double[][] {{1, e, 0}, {1, 0, e}}, new double[] {3, e, 2 * e}, 1e-14);
    assertThat(fit.coefficients()).containsExactly(new double[] {1, 2}, within(1e-6));
  }

  @Test
  void compressedRowsHoldTheSameInformation() {
    double[] sigmaR = new Interval(0, 20).points(4001);
    Random random = new Random(5);
    Transform data =
        Transform.of(sigmaR, 2, random.doubles(sigmaR.length).toArray())
            .withErrors(random.doubles(sigmaR.length, 1, 2).toArray());
    Transform few = RowCompression.of(data);
    assertThat(few.size()).isLessThan(200);
    assertThat(projection(few)).isCloseTo(projection(data), withinPercentage(1e-9));
  }

  private static double projection(Transform data) {
    double[] errors = data.errors().orElseThrow();
    return IntStream.range(0, data.size())
        .mapToDouble(
            i -> data.value(i) * Lorentz.kernel(7, data.sigmaR(i), 2) / errors[i] / errors[i])
        .sum();
  }
}
