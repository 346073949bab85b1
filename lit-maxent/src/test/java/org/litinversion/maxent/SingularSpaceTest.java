package org.litinversion.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.litinversion.kernel.SingularSystem;

/** Checks the solver in the full space of strengths, with the entropies as they are defined. */
class SingularSpaceTest {
  private static final int ROWS = 6;
  private static final int CELLS = 15;
  private static final double ALPHA = 0.05;

  @ParameterizedTest
  @EnumSource(Entropy.class)
  void findsTheStationaryPoint(Entropy entropy) {
    Random random = new Random(1);
    double[][] columns = new double[CELLS][];
    Arrays.setAll(columns, j -> random.doubles(ROWS, -1, 1).toArray());
    double[] target = random.doubles(ROWS, -1, 1).toArray();
    double[] model = random.doubles(CELLS, 0.01, 0.2).toArray();
    var space = SingularSpace.of(SingularSystem.of(columns), 2, target, model, entropy);
    Fit fit = space.solve(ALPHA, space.origin(), () -> {}).orElseThrow();

    RealMatrix kernel = MatrixUtils.createRealMatrix(columns).transpose().scalarMultiply(2);
    RealVector residual =
        MatrixUtils.createRealVector(kernel.operate(fit.strengths()))
            .subtract(MatrixUtils.createRealVector(target));
    boolean positive = entropy == Entropy.POSITIVE;
    double[] metric = new double[CELLS];
    double sum = 0;
    for (int j = 0; j < CELLS; j++) {
      double a = fit.strengths()[j];
      double m = model[j];
      double log = positive ? Math.log(a / m) : FastMath.asinh(a / (2 * m));
      metric[j] = positive ? a : Math.hypot(a, 2 * m);
      sum += metric[j] - (positive ? m : 2 * m) - a * log;
      assertThat(kernel.preMultiply(residual).getEntry(j)).isCloseTo(-ALPHA * log, within(1e-8));
    }
    assertThat(fit.misfit()).isCloseTo(residual.getNorm(), within(1e-12));
    assertThat(fit.entropy()).isCloseTo(sum, within(1e-12));
    RealMatrix curvature =
        kernel
            .multiply(MatrixUtils.createRealDiagonalMatrix(metric))
            .multiply(kernel.transpose())
            .scalarMultiply(1 / ALPHA)
            .add(MatrixUtils.createRealIdentityMatrix(ROWS));
    assertThat(fit.logVolume())
        .isCloseTo(Math.log(new LUDecomposition(curvature).getDeterminant()), within(1e-3));
  }
}
