package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {
  /** A chain of equal couplings has the nodes 2 cos θ and the weights 2 sin²θ/(n + 1). */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50, 10_500})
  void anEvenChainGivesChebyshevsRule(int size) {
    double[] couplings = new double[size - 1];
    Arrays.fill(couplings, 1);
    GaussRule rule = GaussRule.of(new double[size], couplings);
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(rule::node))
            .mapToInt(k -> k)
            .toArray();
    for (int k = 0; k < size; k++) {
      double angle = Math.PI * (size - k) / (size + 1);
      assertThat(rule.node(order[k])).isCloseTo(2 * Math.cos(angle), within(1e-12));
      assertThat(rule.weight(order[k]))
          .isCloseTo(2 * Math.pow(Math.sin(angle), 2) / (size + 1), within(1e-12));
    }
  }
}
