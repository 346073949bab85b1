package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.spectra.internal.base.Estimate;

class ConstrainedMeanTest {
  private static final Nodes NODES =
      Nodes.of(KnownContinua.measure(KnownContinua.comb(10)), List.of());

  /** R = 4 exp(−4x) has the total 1 and the first moment 1/4. The level lies at x = −1/2. */
  @Test
  void aLevelAndTheContinuumMeetTheConstraintsTogether() {
    double[] values = NODES.map(i -> 4 * Math.exp(-4 * NODES.k(i) * NODES.k(i)));
    double[] spread = NODES.map(i -> 0.1 * values[i]);
    ConstrainedMean mean =
        ConstrainedMean.of(
            new Average(new Estimate(values, List.of()), spread),
            NODES,
            new PowerOnset(1, NODES.k(1), 0),
            new Constraints(1.1, 0.24, Optional.of(Line.of(-0.5, 1).withError(0.1))),
            false);
    assertThat(mean.levelChange()).isGreaterThan(0.01);
    assertThat(KnownContinua.moment(0, NODES, mean.response()) + mean.levelChange())
        .isCloseTo(1.1, within(1e-7));
    assertThat(KnownContinua.moment(1, NODES, mean.response()) - 0.5 * mean.levelChange())
        .isCloseTo(0.24, within(1e-10));
  }
}
