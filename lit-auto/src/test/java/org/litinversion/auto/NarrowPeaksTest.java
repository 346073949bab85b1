package org.litinversion.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** Precise tables, at σ_I = 5, of a broad hump with a peak at 12 on it. */
class NarrowPeaksTest {
  private static Response with(Response peak) {
    return w ->
        Math.pow(w / 10, 1.5) * Math.exp(1.5 - w / 6.7) + Math.pow(w / (w + 2), 1.5) * peak.at(w);
  }

  private static Solution invert(Response truth, int digits) {
    List<Line> rule =
        IntStream.range(0, 40_000)
            .mapToDouble(i -> (i + 0.5) / 1000)
            .mapToObj(k -> Line.of(k * k, truth.at(k * k) * k / 500))
            .toList();
    Transform table = Lorentz.ofLines(rule, new Interval(-10, 70).points(201), 5);
    double[] printed =
        Arrays.stream(table.values())
            .map(value -> new BigDecimal(value, new MathContext(digits)).doubleValue())
            .toArray();
    return new AutoMethod()
        .invert(Problem.of(table.withValues(printed), 0), Options.none(), Progress.none());
  }

  @Test
  void aResonanceOfATwelfthOfTheWidthIsResolved() {
    Response truth = with(w -> 3 / (1 + Math.pow((w - 12) / 0.2, 2)));
    Solution solution = invert(truth, 15);
    double[] omega = new Interval(0, 40).points(2001);
    assertThat(Vectors.relativeDistance(solution.continuum().at(omega), truth.at(omega)))
        .isLessThan(1e-3);
    assertThat(solution.resonances()).hasSize(1);
    assertThat(solution.resonances().get(0).width()).isCloseTo(0.4, withinPercentage(0.5));
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void aPeakOfAnotherShapeThatIsNotResolvedIsWarnedOf() {
    Solution solution = invert(with(w -> 12 * Math.exp(-Math.pow((w - 12) / 0.1, 2))), 7);
    assertThat(solution.resonances()).isEmpty();
    assertThat(solution.warnings()).extracting(Warning::code).containsExactly("narrow-peak");
    assertThat(solution.warnings().get(0).message()).containsPattern("near (11\\.9|12)");
  }

  @Test
  void aPeakThatIsResolvedStaysWithTheSmoothFit() {
    Solution solution = invert(with(w -> Math.exp(-Math.pow((w - 12) / 1.2, 2))), 10);
    assertThat(solution.spectrum()).isEmpty();
    assertThat(solution.warnings()).isEmpty();
  }
}
