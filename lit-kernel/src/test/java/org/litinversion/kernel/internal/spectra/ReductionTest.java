package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class ReductionTest {
  private static double sum(List<Line> lines, DoubleUnaryOperator weight) {
    return lines.stream()
        .mapToDouble(line -> line.strength() * weight.applyAsDouble(line.energy()))
        .sum();
  }

  @Test
  void farFewerLinesHaveFourMomentsAndTheTransformOfAll() {
    Random random = new Random(1);
    List<Line> all =
        random
            .doubles(10_000, 1, 2)
            .sorted()
            .mapToObj(e -> Line.of(e, (random.nextDouble() - 0.2) / 3000))
            .toList();
    List<Line> few = Reduction.of(all, 1);
    assertThat(few).hasSizeLessThan(2000);
    for (int n = 0; n < 4; n++) {
      int order = n;
      assertThat(sum(few, e -> Math.pow(e, order)))
          .isCloseTo(sum(all, e -> Math.pow(e, order)), within(1e-14));
    }
    DoubleUnaryOperator kernel = e -> 0.03 / (Math.pow(e - 1.5, 2) + 0.03 * 0.03);
    assertThat(sum(few, kernel)).isCloseTo(sum(all, kernel), within(1e-7));
  }
}
