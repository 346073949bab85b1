package org.litinversion.spectra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LogFitTest {
  /** One parameter, R = exp z, and one datum that says R = 3 ± 0.01. */
  @Test
  void oneNumberHasTheErrorOfItsMeasurement() {
    double[][] kernel = new double[MomentRows.COUNT][MomentRows.NODES];
    kernel[0][0] = 100;
    double[] values = new double[MomentRows.COUNT];
    values[0] = 300;
    double[] ones = new double[MomentRows.NODES];
    Arrays.fill(ones, 1);
    LogFit fit =
        LogFit.of(
            new LogFit.Model(
                new double[MomentRows.NODES],
                new double[][] {ones},
                new MomentRows.Whitened(kernel, values, 0)),
            new double[1]);
    double cost = Math.pow(Math.log(3), 2);
    assertThat(fit.values()[7]).isCloseTo(3, within(0.002));
    assertThat(fit.logEvidence()).isCloseTo(-cost / 2 - Math.log(300), within(0.02));
    assertThat(fit.covariance()[2][5])
        .isCloseTo(cost / MomentRows.COUNT / (300 * 300), withinPercentage(2));
  }
}
