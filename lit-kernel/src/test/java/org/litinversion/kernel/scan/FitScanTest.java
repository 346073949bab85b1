package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitScanTest {
  private static final double[] MISFITS = {0.1, 0.015, 0.008, 0.004, 0.0011, 0.001};

  /** The error itself; 5% over the least misfit; twenty times what 1.5 errors leave of that. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.01, 2", "0.0009, 0.00105, 5", "0.0005, 0.005, 3"})
  void theBudgetAllowsForWhatNoFitExplains(double error, double budget, int first) {
    FitScan<PlainFit> scan = PlainFit.scan(error, MISFITS);
    assertThat(scan.errorBudget()).isCloseTo(budget, within(1e-17));
    assertThat(scan.firstWithinBudget()).isEqualTo(first);
  }

  @Test
  void aSmoothErrorShowsWhereTheResponseRestsBeforeItCollapses() {
    assertThat(
            PlainFit.scan(1e-6, FitScan.SmoothError.WHERE_STEADIEST, MISFITS, 1, 2, 2.1, 3, 9, 9)
                .errorBudget())
        .isEqualTo(0.008);
  }
}
