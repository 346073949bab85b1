package org.litinversion.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.WeightedData;

class StabilityTest {
  /** Constant responses that fit exactly. Those above a limit count as oscillating. */
  private static Stability among(double calmUpTo, double... levels) {
    return Stability.of(
        IntStream.range(0, levels.length)
            .mapToObj(
                k ->
                    new BasisFits.Expansion(
                        new BasisFits.Trial(k + 1, 1, 1, 0), omega -> levels[k], List.of()))
            .toList(),
        WeightedData.of(
            Problem.of(
                Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)),
                0)),
        new Interval(0, 2),
        response -> new OscillationCriterion.Verdict(response.at(0) / calmUpTo, 0));
  }

  @Test
  void theChoiceHasCloseNeighboursOnBothSides() {
    Stability stability = among(9, 1, 1, 2, 2.02, 2.04, 3);
    assertThat(stability.choice().trial().functions()).isEqualTo(4);
    assertThat(stability.stable()).isTrue();
  }

  @Test
  void aCalmResponseBeatsASteadierOneThatOscillates() {
    Stability stability = among(1.5, 1, 1, 2, 2.02, 2.04, 3);
    assertThat(stability.choice().trial().functions()).isEqualTo(2);
    assertThat(stability.stable()).isFalse();
  }
}
