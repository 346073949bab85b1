package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class TailTest {
  /** Two lines a factor 4 apart have the greatest width, 0.5 in ln x. */
  @Test
  void eachLineBecomesALogNormalDensityWithItsMean() {
    Measure measure = KnownContinua.measure(List.of(Line.of(1, -1), Line.of(4, 3)));
    Nodes nodes = Nodes.of(measure, List.of());
    double[][] tail = Tail.of(measure, nodes);
    LogNormalDistribution lower = new LogNormalDistribution(Math.log(0.25) - 0.125, 0.5);
    LogNormalDistribution upper = new LogNormalDistribution(-0.125, 0.5);
    for (int i = 80; i < 400; i += 20) {
      double x = Math.pow(nodes.k(i), 2);
      assertThat(new double[] {tail[0][i], tail[1][i]})
          .containsExactly(
              new double[] {
                (3 * upper.density(x) - lower.density(x)) / 4,
                (3 * upper.density(x) + lower.density(x)) / 4
              },
              within(1e-14));
    }
  }
}
