package org.litinversion.validation.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.Benchmark;

class AutoRegressionTest {
  private static final Lit LIT = Lit.create();

  /** A seed that the documented survey does not use. */
  private static final long SEED = 1000;

  private static Score score(String method, Benchmark benchmark) {
    return Score.of(benchmark, benchmark.run(LIT.inversion(method)));
  }

  /** The fit of these stalls at a low noise level. A spline alone is off by 0.2% or more. */
  @ParameterizedTest
  @ValueSource(longs = {42, 43, 71})
  void findsAFurtherChannelInExactData(long seed) {
    Score score = score("auto", Synthetic.draw(Family.SECOND_CHANNEL, Flaw.EXACT, seed));
    assertThat(score.error()).isLessThan(5e-4);
  }

  /** Every family meets three flaws, and every flaw three families. */
  @Tag("slow")
  @Test
  void beatsTikhonovWithABandThatHoldsTheTruth() {
    List<Score> scores = new ArrayList<>();
    double logRatio = 0;
    List<Family> families = List.of(Family.values());
    List<Flaw> flaws = List.of(Flaw.values());
    for (int k = 0; k < families.size(); k++) {
      for (int shift : new int[] {0, 3, 5}) {
        Flaw flaw = flaws.get((k + shift) % flaws.size());
        Benchmark benchmark = Synthetic.draw(families.get(k), flaw, SEED);
        Score score = score("auto", benchmark);
        double ratio = score.error() / score("tikhonov", benchmark).error();
        assertThat(ratio).as(benchmark.name()).isLessThan(2.5);
        assertThat(score.coverage()).as(benchmark.name()).isGreaterThanOrEqualTo(0.6);
        logRatio += Math.log(ratio);
        scores.add(score);
      }
    }
    assertThat(Math.exp(logRatio / scores.size())).isLessThan(0.9);
    assertThat(scores.stream().mapToDouble(Score::coverage).average().orElseThrow())
        .isGreaterThan(0.9);
    assertThat(scores.stream().mapToDouble(Score::width).sorted().toArray()[scores.size() / 2])
        .isLessThan(4);
  }
}
