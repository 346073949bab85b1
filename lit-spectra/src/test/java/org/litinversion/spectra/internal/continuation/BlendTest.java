package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

class BlendTest {
  private static final Measure MEASURE =
      KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());
  private static final Sample EXACT =
      Consensus.of(MEASURE, Source.SPECTRUM, false, new Parallel(Runnable::run), Progress.none())
          .entries()
          .get(0)
          .sample();
  private static final double[] TRUTH = NODES.map(i -> EXACT.fit().at(NODES.k(i)));

  /** Against a base fit that is some share too high, and claims an error of 3%. */
  private static Blend of(double error, double excess) {
    Estimate base =
        new Estimate(Vectors.scaled(1 + excess, TRUTH), List.of(Vectors.scaled(0.03, TRUTH)));
    return Blend.of(
        new Consensus(List.of(new Consensus.Entry(EXACT, error, 1e-8, 1))),
        Optional.of(base),
        NODES);
  }

  @Test
  void theRationalFitsWinOnlyIfTheyAreClearlyBetter() {
    assertThat(of(1e-3, 0).share()).isGreaterThan(0.999);
    assertThat(of(0.0105, 0).share()).isCloseTo(0.5, within(0.001));
    assertThat(of(0.03, 0).share()).isLessThan(0.02);
  }

  @Test
  void aBaseFitThatHasMissedSomethingLosesButNotToFitsThatDisagree() {
    assertThat(of(0.03, 0.5).share()).isGreaterThan(0.95);
    assertThat(of(0.31, 50).share()).isZero();
  }

  @Test
  void theBandHoldsBothOfTwoEqualAccounts() {
    Estimate blend = of(0.0105, 0.01).estimate();
    assertThat(blend.mean()[40] / TRUTH[40]).isCloseTo(1.005, within(1e-4));
    assertThat(NODES.share(blend.deviation(), TRUTH, 1))
        .isCloseTo(
            Math.sqrt(0.03 * 0.03 / 2 + 0.0105 * 0.0105 / 2 + 0.005 * 0.005), withinPercentage(1));
  }
}
