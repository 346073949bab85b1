package org.litinversion.api.internal.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Derivatives at a point, against those of calculus. */
class JetTest {
  private static final Jet X = Jet.variable(Enclosure.of(2));

  private static void assertDerivatives(Jet jet, double... expected) {
    List<Enclosure> all = List.of(jet.value(), jet.first(), jet.second(), jet.third());
    assertThat(all.stream().mapToDouble(Enclosure::lower).toArray())
        .containsExactly(expected, within(1e-14));
    assertThat(all).allMatch(one -> one.width() == 0);
  }

  @Test
  void aProductFollowsLeibniz() {
    // x³ (x⁴ − 1).
    assertDerivatives(
        X.power(3).times(X.power(4).plus(Jet.constant(1).negated())), 120, 436, 1332, 3354);
  }

  @Test
  void aCompositionFollowsTheChainRule() {
    // √(1 + x³).
    assertDerivatives(X.power(3).plus(Jet.constant(1)).power(0.5), 3, 2, 2.0 / 3, -1.0 / 3);
  }

  @Test
  void aRootThatStartsInsideHasNoBoundedSlope() {
    assertThat(Jet.variable(new Enclosure(-1, 4)).power(1.5))
        .isEqualTo(new Jet(new Enclosure(0, 8), Enclosure.ALL, Enclosure.ALL, Enclosure.ALL));
  }
}
