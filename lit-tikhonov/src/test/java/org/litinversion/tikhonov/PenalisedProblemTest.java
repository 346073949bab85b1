package org.litinversion.tikhonov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the solver against the optimality conditions, written with explicit matrices. */
class PenalisedProblemTest {
  private static final int SPLINES = 14;

  @ParameterizedTest
  @CsvSource({"30, 0, false", "30, 2, false", "9, 2, false", "30, 2, true"})
  void meetsTheKuhnTuckerConditions(int rows, int poles, boolean signed) {
    Random random = new Random(rows + poles);
    double[][] columns = new double[SPLINES + poles][];
    Arrays.setAll(columns, j -> random.doubles(rows, -1, 1).toArray());
    double[] target = random.doubles(rows, -1, 1).toArray();
    // The first spline is in the data, so that the minimum is not zero.
    Arrays.setAll(target, i -> target[i] + columns[0][i]);
    RealMatrix a = MatrixUtils.createRealMatrix(columns).transpose();
    RealMatrix d = MatrixUtils.createRealMatrix(SPLINES, SPLINES + poles);
    for (int i = 0; i < SPLINES; i++) {
      for (int j = i; j < Math.min(SPLINES, i + 3); j++) {
        d.setEntry(i, j, j == i + 1 ? -2 : 1);
      }
    }
    RealMatrix standard =
        a.getSubMatrix(0, rows - 1, 0, SPLINES - 1)
            .multiply(MatrixUtils.inverse(d.getSubMatrix(0, SPLINES - 1, 0, SPLINES - 1)));
    if (poles > 0) {
      RealMatrix p = a.getSubMatrix(0, rows - 1, SPLINES, SPLINES + poles - 1);
      standard = standard.subtract(p.multiply(new QRDecomposition(p).getSolver().solve(standard)));
    }
    double largest = new SingularValueDecomposition(standard).getNorm();

    var modes =
        Factorisation.of(
            Arrays.copyOf(columns, SPLINES), Arrays.copyOfRange(columns, SPLINES, columns.length));
    var problem = PenalisedProblem.of(modes, target, signed);
    List<Integer> bounds = List.of();
    for (double lambda : new double[] {1, 1e-2, 1e-4, 1e-3}) {
      Fit fit = problem.solve(lambda, bounds).orElseThrow();
      bounds = fit.bounds();
      RealVector c = MatrixUtils.createRealVector(fit.unknowns());
      RealVector residual = a.operate(c).subtract(MatrixUtils.createRealVector(target));
      RealVector gradient =
          a.preMultiply(residual)
              .combine(1, Math.pow(lambda * largest, 2), d.preMultiply(d.operate(c)));
      assertThat(fit.misfit()).isCloseTo(residual.getNorm(), within(1e-9));

      for (int j = 0; j < columns.length; j++) {
        if (signed || c.getEntry(j) > 0) {
          assertThat(gradient.getEntry(j)).isCloseTo(0, within(1e-7));
        } else {
          assertThat(c.getEntry(j)).isZero();
          assertThat(gradient.getEntry(j)).isGreaterThan(-1e-7);
        }
      }
    }
    assertThat(bounds.isEmpty()).isEqualTo(signed);
  }
}
