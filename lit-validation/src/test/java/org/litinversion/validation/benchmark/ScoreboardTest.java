package org.litinversion.validation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.litinversion.validation.benchmark.Known.banded;
import static org.litinversion.validation.benchmark.Known.giving;
import static org.litinversion.validation.benchmark.Known.peak;
import static org.litinversion.validation.benchmark.Known.solution;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;

/**
 * On a truth of height h, a result of height 1 has the error |1 − h|/h, and its band of ±0.3 the
 * width 0.3/|1 − h|. The heights keep every printed figure away from a tie in rounding.
 */
class ScoreboardTest {
  private static final Suite SUITE =
      new Suite(
          "peaks",
          List.of(
              peak("a", "near", "clean", 1.25),
              peak("b", "near", "noisy", 0.78),
              peak("c", "far", "clean", 2.3),
              peak("d", "far", "noisy", 0.48)));

  private static final Scoreboard BOARD =
      Contest.of("banded", giving(banded(1, 0.7, 1.3)))
          .with("bare, <b>", giving(solution(1).withWarning("odd", "it is odd")))
          .with(
              "broken",
              (problem, progress) -> {
                throw new InversionException("it said \"no\", twice");
              })
          .run(SUITE);

  private static String squeezed(String text) {
    return text.replaceAll(" +", " ");
  }

  @Test
  void theCsvLeavesEmptyWhatDoesNotExistAndQuotesText() {
    List<String> lines = BOARD.csv().lines().toList();
    assertThat(lines).hasSize(13);
    assertThat(lines.get(0))
        .isEqualTo(
            "case,method,error,coverage,width,seconds,failure,warnings,largest_error,suite,kind,input,"
                + "resolution");
    String[] cells = lines.get(1).split(",", -1);
    assertThat(Double.parseDouble(cells[2])).isCloseTo(0.2, within(1e-12));
    assertThat(Double.parseDouble(cells[3])).isEqualTo(1);
    assertThat(Double.parseDouble(cells[4])).isCloseTo(1.2, within(1e-12));
    assertThat(lines.get(2))
        .matches("a,\"bare, <b>\",[0-9.]+,,,[-0-9.E]+,,odd,[0-9.]+,peaks,near,clean,");
    assertThat(lines.get(3))
        .matches("a,broken,,,,[-0-9.E]+,\"it said \"\"no\"\", twice\",,,peaks,near,clean,");
  }

  @Test
  void theSummaryHasEachMethodItsWorstCasesAndItsFailures() {
    assertThat(squeezed(BOARD.summary()))
        .contains(
            "Suite peaks, 4 cases:",
            "| banded | 4.2e-01 | 1.1e+00 | 0.50 | 0.00 | 0.9 | 0 | 0 |",
            "| bare, <b> | 4.2e-01 | 1.1e+00 | - | - | - | 4 | 0 |",
            "| broken | - | - | - | - | - | 0 | 4 |",
            """
            | banded | d | 1.1e+00 | 0.00 | 0.6 | none |
            | banded | c | 5.7e-01 | 0.00 | 0.2 | none |
            | banded | b | 2.8e-01 | 1.00 | 1.4 | none |
            | bare, <b> | d | 1.1e+00 | - | - | odd |
            """,
            "- broken on a, b, c, d: it said \"no\", twice");
  }

  @Test
  void figuresThatRestOnFewerCasesSaySo() {
    int[] calls = {0};
    Scoreboard board =
        Contest.of(
                "moody",
                (problem, progress) ->
                    switch (calls[0]++) {
                      case 0 -> giving(banded(1, 0.7, 1.3)).apply(problem);
                      case 3 -> throw new InversionException("tired");
                      default -> giving(solution(1)).apply(problem);
                    })
            .run(SUITE);
    assertThat(List.of(board.summary(), board.byKind(), board.html()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("solved 3 of 4 cases", "with a band: 1 of 3", "moody on d: tired"));
  }

  @Test
  void casesAreGroupedByInputAndByKindOrListedOneByOne() {
    assertThat(squeezed(BOARD.byKind()))
        .contains(
            """
            | clean | 3.8e-01 | 5.7e-01 | 0.50 | 0.00 | 0.7 |
            | noisy | 6.8e-01 | 1.1e+00 | 0.50 | 0.00 | 1.0 |
            | near | 2.4e-01 | 2.8e-01 | 1.00 | 1.00 | 1.3 |
            | far | 8.2e-01 | 1.1e+00 | 0.00 | 0.00 | 0.4 |
            | all | 4.2e-01 | 1.1e+00 | 0.50 | 0.00 | 0.9 |
            """);
    assertThat(squeezed(BOARD.byCase()))
        .contains("| case | banded | bare, <b> | broken |", "| c | 5.7e-01 | 5.7e-01 | failed |");
  }

  @Test
  void thePageDrawsTheWorstCasesAndKeepsLabelsAsText() {
    String page = BOARD.withComments(List.of("run <i>now")).html();
    assertThat(Pattern.compile("<img alt=\"([^\"]*)\"").matcher(page).results())
        .map(match -> match.group(1))
        .containsExactly(
            "banded on d",
            "banded on c",
            "banded on b",
            "bare, &lt;b&gt; on d",
            "bare, &lt;b&gt; on c",
            "bare, &lt;b&gt; on b");
    assertThat(page).contains("run &lt;i&gt;now").doesNotContain("<b>", "<i>");
  }

  @Test
  void aCasesFigureHasTheTruthAndEveryResult() {
    assertThat(BOARD.plot("peaks", "a").svg())
        .contains(">true<", "banded (95% band)", "bare, &lt;b&gt;")
        .doesNotContain("broken");
    assertThatThrownBy(() -> BOARD.plot("peaks", "e")).hasMessageContaining("case 'e'");
    assertThatThrownBy(() -> BOARD.plot("peak", "a")).hasMessageContaining("peaks");
  }
}
