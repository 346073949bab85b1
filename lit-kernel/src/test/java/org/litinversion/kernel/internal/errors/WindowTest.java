package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;

class WindowTest {
  /** A peak of the half width γ has 1/((σ_R − E)² + (σ_I + γ)²) as its transform. */
  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void aLineIsGranularAndAPeakIsNot(double halfWidth, boolean granular) {
    double[] x = new Interval(-4, 4).points(81);
    double[] values = Arrays.stream(x).map(s -> 1 / (s * s + Math.pow(1 + halfWidth, 2))).toArray();
    Window window =
        Window.of(
            Transform.of(x, 1, values),
            values,
            Arrays.stream(values).map(l -> 1e-9 * l).toArray(),
            40);
    assertThat(window.isGranular()).isEqualTo(granular);
  }
}
