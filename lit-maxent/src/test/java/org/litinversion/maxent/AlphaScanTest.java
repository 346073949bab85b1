package org.litinversion.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.SingularSystem;

class AlphaScanTest {
  private static SingularSpace oneCell(double datum) {
    return SingularSpace.of(
        SingularSystem.of(new double[][] {{1}}),
        1,
        new double[] {datum},
        new double[] {0.1},
        Entropy.POSITIVE);
  }

  /** One cell that is measured directly has its minimum where a − b + α ln(a/m) = 0. */
  @Test
  void everyFitOfTheDescentIsTheRootOfItsEquation() {
    List<Fit> fits = AlphaScan.downTo(0.002, oneCell(1), Progress.none());
    assertThat(fits.get(fits.size() - 1).parameter()).isEqualTo(0.002);
    for (Fit fit : fits) {
      double root =
          new BrentSolver(1e-15)
              .solve(100, a -> a - 1 + fit.parameter() * Math.log(a / 0.1), 0.1, 1);
      assertThat(fit.strengths()[0]).isCloseTo(root, within(1e-10));
    }
  }

  @Test
  void negativeDataHaveNoPositiveFit() {
    assertThatThrownBy(() -> AlphaScan.whole(oneCell(-1), Progress.none()))
        .isInstanceOf(InversionException.class);
  }
}
