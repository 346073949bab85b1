package org.litinversion.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** Noise makes no lines, and hides none that stand out of it. */
class NoisyTablesTest {
  private static final double[] SIGMA_R = new Interval(-10, 60).points(71);
  private static final Response PEAK = omega -> omega * omega * Math.exp(-omega / 4) / 64;
  private static final Transform SMOOTH = Lorentz.ofResponse(PEAK, 0, 400, SIGMA_R, 4);

  private static Transform noisy(Transform exact, DoubleUnaryOperator error, int seed) {
    Random random = new Random(7919L * seed);
    double[] values = exact.values();
    double[] errors = Arrays.stream(values).map(error).toArray();
    Arrays.setAll(values, i -> values[i] + errors[i] * random.nextGaussian());
    return exact.withValues(values).withErrors(errors);
  }

  private static Solution invert(Problem problem) {
    return new AutoMethod().invert(problem, Options.none(), Progress.none());
  }

  private static void assertSmooth(int seeds) {
    double error = 0.03 * Vectors.largest(SMOOTH.values());
    for (int seed = 0; seed < seeds; seed++) {
      Solution solution = invert(Problem.of(noisy(SMOOTH, l -> error, seed), 0));
      assertThat(solution.lines()).isEmpty();
      assertThat(solution.warnings()).isEmpty();
      assertThat(solution.continuum().at(10)).isCloseTo(PEAK.at(10), withinPercentage(15));
    }
  }

  @Test
  void constantErrorsLeaveTheResponseSmooth() {
    assertSmooth(3);
  }

  @Test
  @Tag("slow")
  void theyDoSoForManySeeds() {
    assertSmooth(30);
  }

  @Test
  void aStrongPoleSpoilsNothing() {
    double[] values = SMOOTH.values();
    Arrays.setAll(values, i -> values[i] + 20 * Lorentz.kernel(-3, SIGMA_R[i], 4));
    Transform data = noisy(SMOOTH.withValues(values), l -> 1e-3 * l, 1);
    Solution solution = invert(Problem.of(data, 0).withPole(-3));
    assertThat(solution.lines().get(0).strength()).isCloseTo(20, within(0.03));
    assertThat(solution.continuum().at(10)).isCloseTo(PEAK.at(10), withinPercentage(2));
    assertThat(solution.warnings()).isEmpty();
  }

  /** With constant errors, a further line far away would fit their mean, and must not run off. */
  @Test
  void noisyLinesBeatTheSmoothFit() {
    Transform exact = Lorentz.ofLines(List.of(Line.of(12, 1), Line.of(33, 0.6)), SIGMA_R, 4);
    for (int seed = 0; seed < 3; seed++) {
      Solution solution = invert(Problem.of(noisy(exact, l -> 5e-5, seed), 0));
      assertThat(solution.lines().stream().mapToDouble(Line::strength).toArray())
          .containsExactly(new double[] {1, 0.6}, within(2e-3));
    }
  }

  /** Its half width is σ_I/4, and the errors would allow a row of lines. */
  @Test
  void aNoisyResonanceStaysAContinuum() {
    Response narrow = omega -> Math.sqrt(omega) / (Math.pow(omega - 20, 2) + 1);
    Transform exact = Lorentz.ofResponse(narrow, 0, 400, SIGMA_R, 4);
    double error = 0.003 * Vectors.largest(exact.values());
    for (int seed = 0; seed < 3; seed++) {
      assertThat(invert(Problem.of(noisy(exact, l -> error, seed), 0)).lines()).isEmpty();
    }
  }
}
