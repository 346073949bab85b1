package org.litinversion.kernel.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

class TableRowsTest {
  /** Re G/σ_I of a line of strength 3 at 4, plus a constant. */
  @Test
  void aConstantDropsOutOfTheRealPart() {
    double[] x = new Interval(0, 10).points(21);
    double[] real = Arrays.stream(x).map(s -> 3 * (4 - s) / (Math.pow(4 - s, 2) + 4) / 2).toArray();
    Transform data =
        Transform.of(x, 2, Arrays.stream(x).map(s -> 3 / (Math.pow(4 - s, 2) + 4)).toArray())
            .withRealPart(Arrays.stream(real).map(value -> value + 5).toArray());
    double[] errors = new double[x.length];
    Arrays.fill(errors, 0.1);
    Weighing rows = Rows.of(data).realPart(List.of(), errors).orElseThrow();
    double mean = Arrays.stream(real).average().orElseThrow();
    double[] expected = Arrays.stream(real).map(value -> (value - mean) / 0.1).toArray();
    assertThat(rows.target()).containsExactly(expected, within(1e-13));
    assertThat(Vectors.scaled(3, rows.column(4))).containsExactly(expected, within(1e-13));
  }

  @Test
  void rowsBeyondTheTrustAndMaskedOnesDoNotCount() {
    double[] x = new Interval(0, 9).points(10);
    double[] errors = {1, 1, 1e9, 1, 1, 1, 1, 1, 1, 1};
    Rows rows = Rows.of(Transform.of(x, 2, new Interval(100, 190).points(10)).withErrors(errors));
    assertThat(rows.counted(new Interval(0, 4))).containsExactly(0, 1, 3, 4);
    assertThat(rows.counted(new Interval(-3, -1))).containsExactly(0);
  }
}
