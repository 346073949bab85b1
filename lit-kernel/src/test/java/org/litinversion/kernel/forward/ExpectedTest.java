package org.litinversion.kernel.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Curve;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;

class ExpectedTest {
  private static final Curve BOX = Curve.of(new double[] {0, 100}, new double[] {1, 1});

  @Test
  void aBoxHasItsCorrelator() {
    double[] rows =
        Expected.of(BOX, ImaginaryTime.laplace(new double[] {0, 0.01, 5}, new double[3]));
    assertThat(rows)
        .containsExactly(new double[] {100, 100 * (1 - Math.exp(-1)), 0.2}, within(1e-10));
  }

  @Test
  void aBoxHasItsMoments() {
    double[] rows = Expected.of(BOX, ChebyshevMoments.of(new Interval(0, 100), new double[300]));
    assertThat(rows)
        .containsExactly(
            IntStream.range(0, 300)
                .mapToDouble(n -> n % 2 == 0 ? 100.0 / (1 - n * n) : 0)
                .toArray(),
            within(1e-9));
  }

  @Test
  void strengthThatTheKernelCannotTakeIsRefused() {
    Spectrum line = Spectrum.ofLines(List.of(Line.of(-1000, 1)));
    double[] tau = {0, 1};
    assertThatThrownBy(() -> Expected.of(line, ChebyshevMoments.of(new Interval(0, 1), tau)))
        .hasMessageContaining("outside the interval");
    assertThatThrownBy(() -> Expected.of(line, ImaginaryTime.thermal(1, tau, tau)))
        .hasMessageContaining("from 0 on");
    assertThatThrownBy(() -> Expected.of(line, ImaginaryTime.laplace(tau, tau)))
        .hasMessageContaining("overflows");
  }
}
