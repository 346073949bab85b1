package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.forward.Convergence;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;

/** Lanczos runs far longer than a quadratic method could take, against closed forms. */
class LongChainsTest {
  private static final GammaResponse GAMMA = new GammaResponse(0);

  private static Result inverted(Spectrum run) {
    return Lit.create().inversion("auto").apply(Sampling.of(run).withThreshold(0).problem());
  }

  /**
   * Lanczos with no reorthogonalisation, on a level of strength 0.5 and 300 lines of strength 1.
   */
  private static Spectrum withGhosts(int steps) {
    int size = 301;
    double[] energy = new double[size];
    double[] now = new double[size];
    for (int i = 1; i < size; i++) {
      double k = (i - 0.5) / (size - 1);
      energy[i] = 120 * k * k;
      now[i] = Math.sqrt(GAMMA.at(energy[i]) * 240 * k / (size - 1) / 1.5);
    }
    energy[0] = -2;
    now[0] = Math.sqrt(0.5 / 1.5);
    now = Vectors.scaled(1 / Vectors.norm(now), now);
    double[] before = new double[size];
    double[] alpha = new double[steps];
    double[] beta = new double[steps];
    for (int n = 0; n < steps; n++) {
      double[] next = new double[size];
      for (int i = 0; i < size; i++) {
        next[i] = energy[i] * now[i] - (n == 0 ? 0 : beta[n - 1]) * before[i];
      }
      alpha[n] = Vectors.dot(next, now);
      Vectors.addScaled(next, -alpha[n], now);
      beta[n] = Vectors.norm(next);
      before = now;
      now = Vectors.scaled(1 / beta[n], next);
    }
    return Spectrum.ofLanczos(alpha, beta).times(1.5);
  }

  @Test
  @ResourceLock("heap")
  @Tag("slow")
  void theGhostsOf300000StepsShareTheStrengthOfTheirLevel() {
    Result result = inverted(withGhosts(300_000));
    assertThat(GAMMA.errorOf(result)).isLessThan(1e-7);
    assertThat(result.lines()).hasSize(1);
    assertThat(result.lines().get(0).energy()).isCloseTo(-2, within(1e-9));
    assertThat(result.lines().get(0).strength()).isCloseTo(0.5, within(1e-8));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void anUnboundedChainGivesItsWeightFunction() {
    Spectrum run = GAMMA.lanczos(30_000);
    Result result = inverted(run);
    assertThat(run.lines()).hasSize(30_000);
    assertThat(GAMMA.errorOf(result)).isLessThan(1e-7);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void constantCoefficientsGiveASemicircle() {
    double[] beta = IntStream.range(0, 30_000).mapToDouble(n -> 5).toArray();
    Result result = inverted(Spectrum.ofLanczos(Arrays.stream(beta).map(b -> 10).toArray(), beta));
    Response truth = w -> Math.sqrt(w * (20 - w)) / (50 * Math.PI);
    double[] omega = new Interval(0, 19).points(96);
    assertThat(Vectors.relativeDistance(result.response().at(omega), truth.at(omega)))
        .isLessThan(1e-3);
  }

  @Test
  void aLongChainIsCheckedAgainstOneShorterRunUnderAKernelThatNeedsLines() {
    double[] beta = new double[50_010];
    Arrays.fill(beta, 0, 10, 1);
    Convergence check =
        Convergence.of(
            Spectrum.ofLanczos(new double[beta.length], beta), Kernel.GAUSS, new double[] {0}, 1);
    assertThat(check.changes()).containsOnlyKeys(45_009);
    assertThat(check.warning()).isEmpty();
  }
}
