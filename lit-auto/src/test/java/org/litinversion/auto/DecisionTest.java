package org.litinversion.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Setting;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;

/** Each kind of table gets its approach, for a reason that the solution repeats. */
class DecisionTest {
  private static final double[] SIGMA_R = new Interval(-12, 50).points(249);
  private static final Response PEAK = omega -> omega * omega * Math.exp(-omega / 4);

  private static Decision of(Problem problem) {
    return Decision.of(new Accounts(problem, Parallel.common(), Progress.none()));
  }

  private static Problem smooth(double level) {
    Transform data = Lorentz.ofResponse(PEAK, 0, 400, SIGMA_R, 4);
    Random random = new Random(1);
    double[] values = data.values();
    Arrays.setAll(
        values,
        i ->
            (values[i] + level * Lorentz.kernel(-6, SIGMA_R[i], 4))
                * (1 + 1e-5 * random.nextGaussian()));
    return Problem.of(data.withValues(values), 0);
  }

  /** The midpoint rule in √ω, as a box gives it. */
  private static List<Line> box() {
    return IntStream.range(0, 18)
        .mapToDouble(n -> 0.4 * (n + 0.5))
        .mapToObj(k -> Line.of(k * k, 0.8 * k * PEAK.at(k * k)))
        .toList();
  }

  @Test
  void aSmoothTableIsFitted() {
    Decision decision = of(smooth(0));
    assertThat(decision.approach()).isEqualTo(Decision.Approach.SMOOTH_FIT);
    assertThat(new AutoMethod().invert(smooth(0), Options.none(), Progress.none()).settings())
        .contains(new Setting("approach", "smooth fit", decision.reason()));
  }

  @Test
  void aLevelBelowTheThresholdBecomesAPole() {
    assertThat(of(smooth(30)).approach()).isEqualTo(Decision.Approach.SMOOTH_FIT_WITH_LEVELS);
  }

  @Test
  void aRippleIsReadUnlessTheResponseIsSigned() {
    Problem table = Problem.of(Lorentz.ofLines(box(), new Interval(-6, 30).points(109), 3), 0);
    Decision decision = of(table);
    assertThat(decision.approach()).isEqualTo(Decision.Approach.RIPPLE_LINES);
    assertThat(new AutoMethod().invert(table, Options.none(), Progress.none()).settings())
        .contains(new Setting("works-from", "lines", decision.reason()));
    assertThat(of(table.asSigned()).approach()).isEqualTo(Decision.Approach.SMOOTH_FIT);
    assertThat(of(table.withSpectrum(Spectrum.ofLines(box()))).approach())
        .isEqualTo(Decision.Approach.SPECTRUM);
  }
}
