package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;

class RealRowsTest {
  /** Re G/σ_I of a line of strength 3 at 4, plus a constant. */
  @Test
  void aConstantDropsOutAndTheRestIsInUnitsOfTheErrors() {
    double[] x = new Interval(0, 10).points(21);
    double[] real = Arrays.stream(x).map(s -> 3 * (4 - s) / (Math.pow(4 - s, 2) + 4) / 2).toArray();
    Transform data =
        Transform.of(x, 2, Arrays.stream(x).map(s -> 3 / (Math.pow(4 - s, 2) + 4)).toArray())
            .withRealPart(Arrays.stream(real).map(value -> value + 5).toArray());
    double[] errors = new double[x.length];
    Arrays.fill(errors, 0.1);
    RealRows rows = RealRows.of(Problem.of(data, 0), errors).orElseThrow();
    double mean = StatUtils.mean(real);
    double[] expected =
        DoubleStream.concat(
                DoubleStream.of(9), Arrays.stream(real).map(value -> (value - mean) / 0.1))
            .toArray();
    assertThat(rows.appendTarget(new double[] {9})).containsExactly(expected, within(1e-13));
    assertThat(rows.appendLine(new double[] {9}, 4, 3)).containsExactly(expected, within(1e-13));
  }
}
