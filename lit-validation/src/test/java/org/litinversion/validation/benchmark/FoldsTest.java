package org.litinversion.validation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.litinversion.validation.benchmark.Known.banded;
import static org.litinversion.validation.benchmark.Known.giving;
import static org.litinversion.validation.benchmark.Known.peak;
import static org.litinversion.validation.benchmark.Known.solution;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Resolution;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;
import org.litinversion.validation.Benchmark;

/** A Gaussian of deviation 3, folded with one of 4, is one of 5. */
class FoldsTest {
  private static final String WORDS = "gaussian of standard deviation 4";
  private static final Suite ONE = new Suite("one", List.of(peak("a", "", "", 1)));
  private static final Contest WIDE =
      Contest.of(
          "wide",
          giving(Solution.of(peak(0.6, 5), Known.RANGE).foldedWith(Resolution.gaussian(4))));

  @Test
  void everyTableMarksAFoldedResultAndNoFigureTakesItForTheBest() {
    Scoreboard board = WIDE.with("sharp", giving(solution(1.1))).run(ONE);
    assertThat(board.rows().get(0).resolution().orElseThrow()).startsWith(WORDS);
    assertThat(board.rows().get(1).resolution()).isEmpty();
    assertThat(board.csv()).contains("," + WORDS);
    String label = "wide (folded: " + WORDS;
    assertThat(board.summary().lines().filter(line -> line.contains(label))).hasSize(2);
    assertThat(board.byKind()).contains(label);
    assertThat(board.byCase()).contains(label);
    assertThat(ScorePage.best(board.rows().get(1), board.rows())).isEmpty();
    assertThat(ScorePage.best(board.rows().get(0), board.rows())).hasValue("sharp");
  }

  private static Scoreboard onTable(Interval range) {
    double[] omega = range.points(121);
    Curve truth = Curve.of(omega, peak(1, 3).at(omega));
    return WIDE.run(Suite.of("s", List.of(new Benchmark("a", Known.PROBLEM, truth, range))));
  }

  @Test
  void aTruthThatEndsWhereItIsLargeIsNamed() {
    for (Interval range : List.of(new Interval(0, 33), new Interval(27, 60))) {
      Scoreboard board = onTable(range);
      assertThat(board.rows().get(0).warnings())
          .extracting(Warning::code)
          .containsExactly("truth-too-short");
      assertThat(board.summary()).contains("in doubt in 1 of 1 cases");
    }
    assertThat(onTable(Known.RANGE).rows().get(0).warnings()).isEmpty();
  }

  @Test
  void aVeryNarrowBandKeepsTwoDigitsOfItsWidth() {
    assertThat(Contest.of("m", giving(banded(2, 1.962, 2.038))).run(ONE).summary())
        .contains(" 0.038 ");
  }
}
