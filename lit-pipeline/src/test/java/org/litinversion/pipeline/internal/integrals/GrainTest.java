package org.litinversion.pipeline.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

class GrainTest {
  private static final Grain EVEN =
      Grain.of(IntStream.range(0, 40).mapToObj(k -> Line.of(10 + k, 0.5)).toList(), 9);

  private static double of(Expression formula) {
    return EVEN.of(EnclosedWeight.of(Weight.of("f", formula).over(-100, 100)));
  }

  @Test
  void aStraightWeightDoesNotSeeTheSpreading() {
    assertThat(of(Expression.ENERGY)).isCloseTo(0, within(1e-7));
  }

  /** The mean of ω² over e ± d is e² + d²/3. */
  @Test
  void aParabolaSeesAThirdOfTheSquaredReach() {
    double expected =
        IntStream.range(0, 40).mapToDouble(i -> 0.5 * Math.pow(EVEN.reach(i), 2) / 3).sum();
    assertThat(EVEN.reach(20)).isBetween(1.0, 1.3);
    assertThat(of(Expression.ENERGY.then(Binary.POWER, 2))).isCloseTo(expected, within(1e-5));
  }
}
