package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

/** A fit that is (2 ± 1)% above the gamma density. */
class ProfileTest {
  private static final Spectrum CHAIN = KnownContinua.gammaChain(60);
  private static final Measure MEASURE = KnownContinua.measure(CHAIN.lines());
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());
  private static final double FIRST = 1.5 / MEASURE.omega(1);
  private static final Profile PROFILE = of();

  private static double truth(double k) {
    return MEASURE.omega(1) * KnownContinua.gamma(MEASURE.omega(k));
  }

  private static Profile of() {
    double[] truth = NODES.map(i -> truth(NODES.k(i)));
    return Profile.of(
        new Estimate(Vectors.scaled(1.02, truth), NODES.shifted(Vectors.scaled(0.01, truth))),
        mean -> List.of(),
        NODES,
        MEASURE,
        KnownContinua.problem(CHAIN).withThresholdExponent(0.5),
        new Constraints(1, FIRST, Optional.empty()));
  }

  @Test
  void theSumRulesTakeTheCommonExcessAway() {
    Response response = PROFILE.response();
    assertThat(KnownContinua.moment(0, NODES, response)).isCloseTo(1, within(5e-9));
    assertThat(KnownContinua.moment(1, NODES, response)).isCloseTo(FIRST, within(1e-10));
    for (double k = 0.1; k < 0.8; k += 0.1) {
      assertThat(response.at(k) / truth(k)).isCloseTo(1, within(5e-3));
    }
  }

  @Test
  void aDrawMovesStrengthButKeepsBothMoments() {
    Response change = PROFILE.draw(new Random(1)).continuum();
    assertThat(KnownContinua.moment(0, NODES, k -> Math.abs(change.at(k)))).isGreaterThan(1e-4);
    assertThat(KnownContinua.moment(0, NODES, change)).isCloseTo(0, within(1e-14));
    assertThat(KnownContinua.moment(1, NODES, change)).isCloseTo(0, within(1e-14));
  }
}
