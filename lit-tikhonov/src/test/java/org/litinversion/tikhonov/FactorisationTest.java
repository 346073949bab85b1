package org.litinversion.tikhonov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.InvalidInputException;

class FactorisationTest {
  private static final int SPLINES = 8;

  /** For any modes, the explicit misfit and second differences must be the diagonal sums. */
  @ParameterizedTest
  @CsvSource({"15, 0", "15, 2", "6, 2"})
  void theModesMakeMisfitAndPenaltyDiagonal(int rows, int poles) {
    Random random = new Random(1);
    double[][] columns = new double[SPLINES + poles][];
    Arrays.setAll(columns, j -> random.doubles(rows, -1, 1).toArray());
    RealMatrix a = MatrixUtils.createRealMatrix(columns).transpose();
    RealVector target = MatrixUtils.createRealVector(random.doubles(rows, -1, 1).toArray());
    Factorisation modes =
        Factorisation.of(
            Arrays.copyOf(columns, SPLINES), Arrays.copyOfRange(columns, SPLINES, columns.length));
    Factorisation.Projection data = modes.project(target.toArray());

    double[] y = random.doubles(columns.length, -1, 1).toArray();
    double misfit =
        IntStream.range(0, y.length)
            .mapToDouble(k -> Math.pow(modes.value(k) * y[k] - data.beta()[k], 2))
            .sum();
    assertThat(Math.hypot(Math.sqrt(misfit), data.unreachable()))
        .isCloseTo(
            a.operate(MatrixUtils.createRealVector(modes.unknowns(y))).getDistance(target),
            within(1e-14));

    double[] first = new double[y.length];
    first[0] = 1;
    assertThat(roughness(modes.unknowns(y)) / roughness(modes.unknowns(first)))
        .isCloseTo(StatUtils.sumSq(y, 0, SPLINES), within(1e-13));
  }

  private static double roughness(double[] unknowns) {
    double[] c = Arrays.copyOf(Arrays.copyOf(unknowns, SPLINES), SPLINES + 2);
    return IntStream.range(0, SPLINES)
        .mapToDouble(j -> Math.pow(c[j] - 2 * c[j + 1] + c[j + 2], 2))
        .sum();
  }

  @Test
  void polesWithParallelColumnsAreRefused() {
    assertThatThrownBy(
            () ->
                Factorisation.of(new double[][] {{1, 0, 0}}, new double[][] {{1, 2, 3}, {2, 4, 6}}))
        .isInstanceOf(InvalidInputException.class);
  }
}
