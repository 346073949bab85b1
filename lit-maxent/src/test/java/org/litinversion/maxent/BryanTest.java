package org.litinversion.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.kernel.scan.FitScan;
import org.litinversion.kernel.scan.Rule;

class BryanTest {
  @Test
  void weighsByThePosterior() {
    // The variance is 1/4, so ln P = −2 misfit² + 4αS − logVolume/2 is −2.9 and −2.3.
    List<Fit> fits =
        List.of(new Fit(1, new double[0], 1, -0.1, 1), new Fit(0.1, new double[0], 0.5, -2, 2));
    double[] weights =
        Rule.bryan(Fit::penalty, Fit::logVolume)
            .choose(new FitScan<>(fits, 4, 1, Fit::strengths, FitScan.SmoothError.WHERE_STEADIEST))
            .weights();
    assertThat(weights[1] / weights[0]).isCloseTo(Math.exp(0.6), within(1e-12));
    assertThat(weights[0] + weights[1]).isCloseTo(1, within(1e-12));
  }
}
