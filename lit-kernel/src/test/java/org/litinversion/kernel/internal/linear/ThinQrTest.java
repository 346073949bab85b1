package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Commons Math's Householder QR. */
class ThinQrTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4})
  void theFactorsAfterARemovalAreThoseOfTheOtherColumns(int gone) {
    Random random = new Random(1);
    List<double[]> columns =
        new ArrayList<>(Stream.generate(() -> random.doubles(9).toArray()).limit(5).toList());
    ThinQr qr = new ThinQr();
    columns.forEach(qr::add);
    qr.remove(gone);
    columns.remove(gone);
    RealMatrix a = MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
    RealVector target = MatrixUtils.createRealVector(random.doubles(9).toArray());
    RealVector best = new QRDecomposition(a).getSolver().solve(target);

    double[] rest = target.toArray();
    assertThat(qr.solve(qr.removeFrom(rest))).containsExactly(best.toArray(), within(1e-14));
    assertThat(rest).containsExactly(target.subtract(a.operate(best)).toArray(), within(1e-14));
    // RᵀR is the matrix of the normal equations.
    assertThat(qr.solve(qr.solveTransposed(a.preMultiply(target.toArray()))))
        .containsExactly(best.toArray(), within(1e-14));
  }

  @Test
  void laeuchlisNearlyEqualColumnsGetAnOrthogonalBasis() {
    ThinQr qr = new ThinQr();
    qr.add(new double[] {1, 1e-9, 0, 0});
    assertThat(qr.add(new double[] {1, 0, 1e-9, 0}) / 1e-9).isCloseTo(Math.sqrt(2), within(1e-15));
    assertThat(qr.add(new double[] {1, 0, 0, 1e-9}) / 1e-9)
        .isCloseTo(Math.sqrt(1.5), within(1e-15));
    RealMatrix q = MatrixUtils.createRealMatrix(qr.basis());
    assertThat(
            q.multiply(q.transpose()).subtract(MatrixUtils.createRealIdentityMatrix(3)).getNorm())
        .isCloseTo(0, within(1e-15));
  }
}
