package org.litinversion.kernel.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.litinversion.kernel.internal.errors.Covariance;

/** W C Wᵀ must be the unit matrix for the covariance C that a whitening stands for. */
class WhiteningTest {
  private static final double[] ERRORS = {0.5, 2, 1, 3, 0.1};
  private static final double[] KEPT = {0, 0.9, 0.3, 0, 0.6};

  private static RealMatrix covariance() {
    RealMatrix matrix = MatrixUtils.createRealMatrix(5, 5);
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 5; j++) {
        double shared =
            Arrays.stream(KEPT, Math.min(i, j) + 1, Math.max(i, j) + 1).reduce(1, (a, b) -> a * b);
        matrix.setEntry(i, j, ERRORS[i] * ERRORS[j] * shared);
      }
    }
    return matrix;
  }

  private static RealMatrix matrix(UnaryOperator<double[]> map, int size) {
    return MatrixUtils.createRealMatrix(
            Arrays.stream(MatrixUtils.createRealIdentityMatrix(size).getData())
                .map(map)
                .toArray(double[][]::new))
        .transpose();
  }

  private static void assertWhitens(Whitening whitening, RealMatrix covariance, int rows) {
    RealMatrix w = matrix(whitening.apply(), covariance.getRowDimension());
    RealMatrix white = w.multiply(covariance).multiply(w.transpose());
    assertThat(white.subtract(MatrixUtils.createRealIdentityMatrix(rows)).getFrobeniusNorm())
        .isLessThan(1e-12);
    assertThat(matrix(whitening.transpose(), rows).subtract(w.transpose()).getFrobeniusNorm())
        .isLessThan(1e-12);
  }

  @Test
  void ofAChainOfCorrelations() {
    assertWhitens(Whitening.of(ERRORS, KEPT), covariance(), 5);
  }

  @Test
  void ofAFullMatrix() {
    assertWhitens(Whitening.of(Covariance.of(covariance().getData(), ERRORS, 1)), covariance(), 5);
  }

  @Test
  void inBlocksAndWithAFurtherRow() {
    Whitening blocks =
        Whitening.inBlocks(
            Arrays.stream(ERRORS).map(error -> 1 / error).toArray(), KEPT, new int[] {0, 1, 4, 5});
    assertWhitens(blocks, covariance(), 3);
    Weighing all =
        new Weighing(omega -> ERRORS.clone(), ERRORS, ERRORS, blocks)
            .followedBy(Weighing.ofTotal(21, 7));
    RealMatrix larger = MatrixUtils.createRealIdentityMatrix(6).scalarMultiply(49);
    larger.setSubMatrix(covariance().getData(), 0, 0);
    assertWhitens(all.whitening(), larger, 4);
    assertThat(all.target()[3]).isEqualTo(3);
    assertThat(all.endingAt(1).column(2)).containsOnly(0);
  }

  @Test
  void blindToADirection() {
    Whitening blind = Whitening.of(new double[] {1, 2}).blindTo(new double[] {0.6, 0.8});
    assertThat(blind.apply().apply(new double[] {3, 8}))
        .containsOnly(new double[] {0}, within(1e-15));
    assertThat(blind.apply().apply(new double[] {4, -6}))
        .containsExactly(new double[] {4, -3}, within(1e-15));
  }
}
