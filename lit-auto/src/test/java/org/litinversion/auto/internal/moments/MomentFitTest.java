package org.litinversion.auto.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.spectra.internal.continuation.Candidate;
import org.litinversion.spectra.internal.continuation.Measure;

class MomentFitTest {
  /** R = (16/π) √ω/(1 + ω)⁴ has the total 1. */
  private static double truth(double omega) {
    return 16 / Math.PI * Math.sqrt(omega) / Math.pow(1 + omega, 4);
  }

  @Test
  void theFitsOfAFamilyConvergeOnASmoothResponse() {
    double step = Math.PI / 2 / 200;
    List<Line> lines =
        IntStream.range(0, 200)
            .mapToDouble(i -> Math.tan((i + 0.5) * step))
            .mapToObj(k -> Line.of(k * k, truth(k * k) * 2 * k * (1 + k * k) * step))
            .toList();
    Measure measure =
        Measure.of(new Levels(List.of(), List.of(), List.of(), lines), 0, Double.POSITIVE_INFINITY);
    double unit = lines.get(0).energy() / measure.lines().get(0).energy();
    List<Candidate> fits = MomentFit.family(2, measure, OptionalDouble.of(0.5));
    assertThat(fits).hasSizeGreaterThan(6);
    for (double omega = 0.1; omega < 5; omega += 0.3) {
      assertThat(fits.get(6).at(Math.sqrt(omega / unit)) / unit)
          .isCloseTo(truth(omega), within(1e-7));
    }
  }
}
