package org.litinversion.pipeline.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.api.Weight;

class RangesTest {
  private static double[] ends(Weight weight) {
    return new double[] {weight.from(), weight.to()};
  }

  @Test
  void aWeightWithNoRangeGetsAllThatIsTrustedAndATailBeyond() {
    Ranges ranges = new Ranges(PlainResult.of(omega -> 1, solution -> solution));
    assertThat(ends(ranges.of(Weight.one()))).containsExactly(0, 8);
    assertThat(ends(ranges.tail(Weight.one()).orElseThrow()))
        .containsExactly(Math.nextUp(8.0), Double.POSITIVE_INFINITY);
  }

  @Test
  void aLevelOpensTheRangeDownwardUnlessOneIsGiven() {
    Ranges ranges =
        new Ranges(
            PlainResult.of(omega -> 1, solution -> solution.withLines(List.of(Line.of(-2, 1)))));
    assertThat(ends(ranges.of(Weight.one()))).containsExactly(Double.NEGATIVE_INFINITY, 8);
    assertThat(ends(ranges.of(Weight.one().over(1, 9)))).containsExactly(1, 9);
    assertThat(ranges.tail(Weight.one().over(1, 9))).isEmpty();
  }
}
