package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Transform;

class PanelTest {
  private static final int ROWS = 40;

  /** Generalised least squares by explicit matrices, with Chebyshev's polynomials as the signal. */
  @Test
  void theMisfitIsTheRestrictedLikelihoodOfCorrelatedErrors() {
    Transform data = NoisyRows.of(ROWS, l -> 1e-3 * l, 0.2);
    double[] errors = NoisyRows.each(data, l -> 1e-3 * l);
    Panel panel = Panel.of(data, NoisyRows.each(data, l -> l), 0, ROWS);
    assertThat(panel.isClear()).isTrue();
    Panel.Misfit white = panel.misfit(errors, 0);
    Panel.Misfit shared = panel.misfit(errors, 0.2);
    Panel.Misfit expected = explicit(data, errors, 0.2, shared.spare());
    assertThat(shared.squares()).isCloseTo(expected.squares(), within(1e-10));
    // The volume depends on the basis of the polynomials, but its change does not.
    assertThat(shared.volume() - white.volume())
        .isCloseTo(
            expected.volume() - explicit(data, errors, 1e-9, white.spare()).volume(),
            within(1e-11));
  }

  private static Panel.Misfit explicit(Transform data, double[] errors, double length, int spare) {
    RealMatrix covariance = MatrixUtils.createRealMatrix(ROWS, ROWS);
    RealMatrix signal = MatrixUtils.createRealMatrix(ROWS, ROWS - spare);
    for (int i = 0; i < ROWS; i++) {
      for (int j = 0; j < ROWS; j++) {
        covariance.setEntry(
            i, j, errors[i] * errors[j] * Math.exp(-Math.abs(i - j) * NoisyRows.STEP / length));
      }
      for (int m = 0; m < ROWS - spare; m++) {
        signal.setEntry(i, m, Math.cos(m * Math.acos(2.0 * i / (ROWS - 1) - 1)));
      }
    }
    LUDecomposition whole = new LUDecomposition(covariance, 0);
    RealMatrix weighted = whole.getSolver().solve(signal).transpose();
    LUDecomposition normal = new LUDecomposition(weighted.multiply(signal));
    RealVector values = MatrixUtils.createRealVector(data.values());
    RealVector rest =
        values.subtract(signal.operate(normal.getSolver().solve(weighted.operate(values))));
    double volume = Math.log(normal.getDeterminant());
    for (int i = 0; i < ROWS; i++) {
      volume += Math.log(Math.abs(whole.getU().getEntry(i, i)));
    }
    return new Panel.Misfit(rest.dotProduct(whole.getSolver().solve(rest)), volume, spare);
  }
}
