package org.litinversion.kernel.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActiveColumnsTest {
  private static ActiveColumns<String> optimised(double... target) {
    ActiveColumns<String> active = new ActiveColumns<>();
    active.add("a", new double[] {1, 0, 0}, 1);
    active.add("b", new double[] {1, 1, 0}, 1);
    active.add("c", new double[] {1, 1, 1});
    active.optimise(() -> active.factors().solve(active.factors().removeFrom(target.clone())));
    return active;
  }

  @Test
  void aPositiveOptimumKeepsEveryColumn() {
    ActiveColumns<String> active = optimised(6, 5, 3);
    assertThat(IntStream.range(0, 3).mapToDouble(active::value).toArray())
        .containsExactly(new double[] {1, 2, 3}, within(1e-15));
  }

  /** These columns span the falling sequences, and the nearest to (6, 1, 3) is (6, 2, 2). */
  @Test
  void aColumnLeavesWhenItsCoefficientReachesZero() {
    ActiveColumns<String> active = optimised(6, 1, 3);
    assertThat(active.keys()).containsExactly("a", "c");
    assertThat(new double[] {active.value(0), active.value(1)})
        .containsExactly(new double[] {4, 2}, within(1e-14));
  }
}
