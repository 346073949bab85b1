package org.litinversion.pipeline.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;
import org.litinversion.kernel.Grid;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

class WeightPanelsTest {
  private static WeightPanels of(Expression formula) {
    EnclosedWeight weight = EnclosedWeight.of(Weight.of("f", formula).over(0, 10));
    return WeightPanels.of(weight, new double[] {0, 10}, omega -> 1, 1, Progress.none());
  }

  @Test
  void itsPanelsFindAPeakBetweenTheNodes() {
    Expression distance = Expression.ENERGY.then(Binary.SUBTRACT, 3.21).then(Binary.DIVIDE, 1e-5);
    WeightPanels found = of(distance.then(Binary.POWER, 2).then(Unary.NEGATE).then(Unary.EXP));
    assertThat(Grid.panels(found.edges()).integrate(x -> Math.exp(-Math.pow((x - 3.21) / 1e-5, 2))))
        .isCloseTo(1e-5 * Math.sqrt(Math.PI), withinPercentage(1e-6));
    assertThat(found.points()).isEmpty();
  }

  @Test
  void aPoleEndsAsAPoint() {
    WeightPanels found = of(Expression.ENERGY.then(Binary.SUBTRACT, 3.21).then(Binary.POWER, -2));
    assertThat(found.points()).anyMatch(point -> point.contains(3.21));
    assertThat(found.points()).allMatch(point -> Math.abs(point.from() - 3.21) < 1e-9);
  }
}
