package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class SumRulesTest {
  private static final Nodes NODES =
      Nodes.of(KnownContinua.measure(KnownContinua.comb(10)), List.of());

  private static SumRules rules(Optional<Line> level) {
    return SumRules.of(
        NODES,
        NODES.map(i -> Math.exp(-4 * x(i))),
        NODES.momentWeights(1, 0),
        new Constraints(0, 0, level));
  }

  private static double x(int node) {
    return Math.pow(NODES.k(node), 2);
  }

  /** The cheapest change is (a + b x) times the freedom e⁻⁴ˣ, whose moments are n!/4ⁿ⁺¹. */
  @Test
  void theChangeIsTheFreedomTimesAStraightLine() {
    assertThat(rules(Optional.empty()).adding(1, 0).continuum())
        .containsExactly(NODES.map(i -> (8 - 16 * x(i)) * Math.exp(-4 * x(i))), within(1e-3));
  }

  @Test
  void restoringLeavesNoTotalAndNoFirstMomentWithTheLevelCounted() {
    double[] change = NODES.map(i -> Math.exp(-9 * x(i)) * 9);
    double level = rules(Optional.of(Line.of(-0.5, 1).withError(0.5))).restore(change);
    assertThat(level).isLessThan(-0.1);
    assertThat(KnownContinua.moment(0, NODES, NODES.straight(change)) + level)
        .isCloseTo(0, within(1e-4));
    assertThat(KnownContinua.moment(1, NODES, NODES.straight(change)) - 0.5 * level)
        .isCloseTo(0, within(1e-4));
  }
}
