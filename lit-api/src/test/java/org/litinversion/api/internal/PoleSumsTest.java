package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoleSumsTest {
  private static final int POLES = 1500;

  /** Even poles, and poles that crowd toward zero. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void everyGapGetsTheDirectSumFromFarFewerTerms(int power) {
    double[] poles = new Random(1).doubles(POLES).map(x -> Math.pow(x, power)).sorted().toArray();
    int[] terms = {0};
    List<Integer> gaps = new ArrayList<>();
    PoleSums.Terms inverses =
        (from, to, origin, offset, sums) -> {
          terms[0] += to - from;
          for (int j = from; j < to; j++) {
            sums[0] += 1 / Math.abs(poles[j] - origin - offset);
          }
        };
    new PoleSums(poles, new double[] {7}, inverses)
        .forEachGap(
            gap -> {
              int i = gaps.size();
              gaps.add(gap.index);
              double offset = i == POLES - 1 ? 1 : 0.3 * (poles[i + 1] - poles[i]);
              double direct = 7;
              for (double pole : poles) {
                direct += 1 / Math.abs(pole - poles[i] - offset);
              }
              double[] sums = new double[1];
              gap.sums(poles[i], offset, sums);
              assertThat(sums[0] / direct).isCloseTo(1, within(1e-13));
            });
    assertThat(gaps).isEqualTo(IntStream.range(0, POLES).boxed().toList());
    assertThat(terms[0]).isLessThan(POLES * POLES / 4);
  }
}
