package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Commons Math's pseudo-inverse. */
class PivotedQrTest {
  private static RealMatrix matrix(Random random, int rows, int columns) {
    return MatrixUtils.createRealMatrix(
        Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
            .limit(rows)
            .toArray(double[][]::new));
  }

  @ParameterizedTest
  @CsvSource({"12, 5, 5, 1", "5, 12, 5, 1", "12, 8, 3, 1", "12, 8, 3, 1e200", "12, 8, 3, 1e-200"})
  void theSolutionHasTheLeastNorm(int rows, int width, int rank, double unit) {
    Random random = new Random(1);
    RealMatrix a = matrix(random, rows, rank).multiply(matrix(random, rank, width));
    RealVector target = matrix(random, rows, 1).getColumnVector(0);
    RealVector best = new SingularValueDecomposition(a).getSolver().solve(target);
    PivotedQr qr =
        PivotedQr.of(a.scalarMultiply(unit).transpose().getData(), target.toArray(), 1e-12);
    assertThat(qr.rank()).isEqualTo(rank);
    assertThat(Arrays.stream(qr.coefficients()).map(c -> c * unit).toArray())
        .containsExactly(best.toArray(), within(1e-13));
    assertThat(qr.residual()).isCloseTo(a.operate(best).getDistance(target), within(1e-13));
  }

  @Test
  void aDirectionBelowTheCutoffIsLeftInTheResidual() {
    PivotedQr qr = PivotedQr.of(new double[][] {{0, 1e-7}, {2, 0}}, new double[] {6, 5}, 1e-6);
    assertThat(qr.coefficients()).containsExactly(new double[] {0, 3}, within(1e-15));
    assertThat(qr.residual()).isEqualTo(5);
  }
}
