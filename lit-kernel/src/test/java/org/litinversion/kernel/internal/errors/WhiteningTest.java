package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class WhiteningTest {
  @Test
  void itTakesAnExponentialCovarianceToTheIdentity() {
    double[] errors = {1, 2, 0.5, 3, 7};
    double[] x = {0, 0.1, 1, 1.3, 1e9};
    double[] kept = {0, Math.exp(-0.1), Math.exp(-0.9), Math.exp(-0.3)};
    Whitening map = Whitening.of(Arrays.copyOf(errors, 4), kept).followedBy(7);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(5);
    RealMatrix covariance = identity.copy();
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 5; j++) {
        covariance.setEntry(i, j, errors[i] * errors[j] * Math.exp(-Math.abs(x[i] - x[j])));
      }
    }
    for (double[] unit : identity.getData()) {
      assertThat(map.apply().apply(covariance.operate(map.transpose().apply(unit))))
          .containsExactly(unit, within(1e-14));
    }
  }
}
