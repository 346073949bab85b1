package org.litinversion.validation.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.Benchmark;

class SyntheticTest {
  private static double[] values(Flaw flaw, long seed) {
    return Synthetic.draw(Family.TWO_PEAKS, flaw, seed).problem().transform().values();
  }

  private static double relativeError(Flaw flaw) {
    double[] exact = values(Flaw.EXACT, 1);
    double[] flawed = values(flaw, 1);
    Arrays.setAll(flawed, i -> flawed[i] / exact[i] - 1);
    return Vectors.norm(flawed) / Math.sqrt(flawed.length);
  }

  @Test
  void aSeedFixesTheDraw() {
    assertThat(values(Flaw.NOISE_STATED, 1))
        .containsExactly(values(Flaw.NOISE_STATED, 1))
        .isNotEqualTo(values(Flaw.NOISE_STATED, 2));
  }

  @Test
  void flawsHaveTheirSizes() {
    assertThat(relativeError(Flaw.SIX_DIGITS)).isBetween(2.9e-7, 2.9e-6);
    assertThat(relativeError(Flaw.NOISE_STATED)).isCloseTo(1e-3, withinPercentage(20));
    assertThat(relativeError(Flaw.NOISE_UNSTATED)).isCloseTo(1e-2, withinPercentage(20));
    assertThat(relativeError(Flaw.FINITE_BASIS)).isBetween(1e-4, 0.06);
  }

  @Test
  void scoresAResultThatIsTenPerCentHigh() {
    Benchmark benchmark = Synthetic.draw(Family.RESONANCE, Flaw.EXACT, 1);
    Response high = x -> 1.1 * benchmark.truth().at(x);
    Band band =
        new Band(
            Band.Kind.NOISE_AND_BIAS,
            x -> 0.9 * benchmark.truth().at(x),
            x -> 1.3 * benchmark.truth().at(x),
            List.of());
    Solution solution = Solution.of(high, benchmark.range()).withBand(band);
    Score score =
        Score.of(
            benchmark,
            Result.of(
                "high",
                benchmark.problem(),
                solution,
                benchmark.problem().transform().values(),
                0));
    assertThat(score.error()).isCloseTo(0.1, within(1e-12));
    assertThat(score.coverage()).isEqualTo(1);
    assertThat(score.width()).isCloseTo(2, within(1e-12));
  }
}
