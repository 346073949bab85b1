package org.litinversion.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.litinversion.auto.internal.Constants;

/** Against the random walk's precision matrix, written out and solved by Commons Math. */
class RoughnessTest {
  private static final SplineBasis MESH = SplineBasis.of(5, 5, 0.5);
  private static final int SIZE = MESH.size();
  private static final Roughness EVEN = Roughness.even(MESH, 3);

  private static RealMatrix precision() {
    RealMatrix differences = MatrixUtils.createRealMatrix(SIZE - 1, SIZE);
    for (int k = 1; k < SIZE; k++) {
      differences.setEntry(k - 1, k - 1, -1);
      differences.setEntry(k - 1, k, 1);
    }
    return differences
        .transpose()
        .multiply(differences)
        .scalarMultiply(1 / (Math.pow(2.5 * Constants.ROUGHNESS_VARIATION, 2) * MESH.step()))
        .add(
            MatrixUtils.createRealIdentityMatrix(SIZE)
                .scalarMultiply(1 / (Math.pow(Constants.SIZE_SPREAD, 2) * SIZE)));
  }

  private static LUDecomposition withDiagonal(RealVector diagonal) {
    return new LUDecomposition(
        precision().add(MatrixUtils.createRealDiagonalMatrix(diagonal.toArray())));
  }

  @Test
  void updatesAreNewtonStepsAndTheCostIsLaplaces() {
    Random random = new Random(1);
    RealVector used = MatrixUtils.createRealVector(random.doubles(SIZE).toArray());
    RealVector determined = MatrixUtils.createRealVector(random.doubles(SIZE).toArray());
    RealVector logs = used.mapMultiply(0);
    Roughness roughness = EVEN;
    for (int step = 0; step < 2; step++) {
      logs =
          logs.add(
              withDiagonal(used.add(determined))
                  .getSolver()
                  .solve(used.subtract(determined).subtract(precision().operate(logs))));
      roughness = roughness.updated(used.toArray(), determined.toArray());
      assertThat(roughness.sizes()).containsExactly(logs.map(Math::exp).toArray(), within(1e-14));
    }
    double volume =
        withDiagonal(determined).getDeterminant()
            / new LUDecomposition(precision()).getDeterminant();
    assertThat(roughness.cost(determined.toArray()))
        .isCloseTo(
            (logs.dotProduct(precision().operate(logs)) + Math.log(volume)) / 2, within(1e-11));
  }
}
