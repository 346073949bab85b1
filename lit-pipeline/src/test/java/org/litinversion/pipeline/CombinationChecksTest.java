package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;

/** Sums and joins hide nothing that their parts know. */
class CombinationChecksTest {
  private static final Problem PROBLEM = Stubs.problem();
  private static final Solution TRUE = Stubs.solution(Stubs.TRUTH);

  private static Result of(Solution solution) {
    return Result.of("m", PROBLEM, solution, PROBLEM.transform().values(), 0);
  }

  private static Result join(Solution low, Solution high) {
    return Steps.join((p, g) -> of(low), (p, g) -> of(high), new Interval(10, 20)).apply(PROBLEM);
  }

  private static Solution banded(double factor, double width, int draws) {
    return Stubs.solution(x -> factor * Stubs.TRUTH.at(x))
        .withBand(
            new Band(
                Band.Kind.NOISE_AND_BIAS,
                x -> (factor - width) * Stubs.TRUTH.at(x),
                x -> (factor + width) * Stubs.TRUTH.at(x),
                Collections.nCopies(draws, new Band.Draw(Stubs.TRUTH, List.of()))));
  }

  @Test
  void aJoinOfResultsThatDisagreeIsWarnedOf() {
    assertThat(join(banded(1, 0.01, 8), banded(1.3, 0.01, 8)).warnings())
        .extracting(Warning::code)
        .contains("join-mismatch");
    assertThat(join(banded(1, 0.01, 8), banded(1.3, 0.4, 8)).warnings())
        .extracting(Warning::code)
        .doesNotContain("join-mismatch");
  }

  @Test
  void aJoinKeepsTheLevelsThatOnlyOneBranchFound() {
    Line level = Line.of(-3, 1);
    Line high = Line.of(40, 2);
    assertThat(join(TRUE.withLines(List.of(level)), TRUE).lines()).containsExactly(level);
    assertThat(join(TRUE.withLines(List.of(level)), TRUE.withLines(List.of(high))).lines())
        .containsExactly(level, high);
  }

  @Test
  void fewDrawsOfOnePartDoNotCutThoseOfAnother() {
    Solution poor = banded(1, 0.01, 8);
    Solution rich = banded(1, 0.01, 48);
    assertThat(List.of(Steps.sum().apply(List.of(of(poor), of(rich))), join(poor, rich)))
        .allSatisfy(whole -> assertThat(whole.band().orElseThrow().draws()).hasSize(48));
  }

  @Test
  void aSumThatEndsBelowALineOfAPartIsWarnedOf() {
    Result early = of(Solution.of(Stubs.TRUTH, new Interval(0, 40)));
    assertThat(
            Steps.sum()
                .apply(List.of(early, of(TRUE.withLines(List.of(Line.of(50, 16))))))
                .warnings())
        .extracting(Warning::code)
        .contains("data-end-early");
    assertThat(Steps.sum().apply(List.of(early, of(TRUE))).warnings()).isEmpty();
  }

  @Test
  void tooManyRunsAreRefused() {
    List<Result> runs = Collections.nCopies(1001, of(TRUE));
    assertThatThrownBy(() -> Steps.sum().apply(runs)).hasMessageContaining("at most 1000 runs");
    assertThatThrownBy(() -> Steps.series().apply(runs)).hasMessageContaining("at most 1000 runs");
  }
}
