package org.litinversion.validation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.litinversion.validation.benchmark.Known.banded;
import static org.litinversion.validation.benchmark.Known.giving;
import static org.litinversion.validation.benchmark.Known.peak;
import static org.litinversion.validation.benchmark.Known.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.api.Resolution;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;
import org.litinversion.pipeline.Lit;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.synthetic.Score;

class ContestTest {
  private static final Suite ONE = new Suite("one", List.of(peak("a", "", "", 1)));
  private static final Contest EXACT = Contest.of("exact", giving(solution(1)));

  private static Row row(Solution solution, Suite suite) {
    return Contest.of("m", giving(solution)).run(suite).rows().get(0);
  }

  @Test
  void aRowHasTheErrorsTheCoverageTheWidthAndTheWarnings() {
    Row row = row(banded(1.1, 0.9, 1.3).withWarning("odd", "it is odd"), ONE);
    assertThat(row.error()).hasValueCloseTo(0.1, within(1e-12));
    assertThat(row.largestError()).hasValueCloseTo(0.1, within(1e-12));
    assertThat(row.coverage()).hasValue(1);
    assertThat(row.width()).hasValueCloseTo(2.0, within(1e-12));
    assertThat(row.warnings()).containsExactly(new Warning("odd", "it is odd"));
    assertThat(row.failure()).isEmpty();
  }

  @Test
  void aBandThatMissesHasNoneOfTheTruthAndNoBandHasNoCoverage() {
    assertThat(row(banded(1.1, 1.05, 1.15), ONE).coverage()).hasValue(0);
    assertThat(row(solution(1.1), ONE).coverage()).isEmpty();
    assertThat(row(solution(1.1), ONE).width()).isEmpty();
  }

  @Test
  void anExactResultHasNoWidthRatherThanAnInfiniteOne() {
    Row row = row(banded(1, 0.9, 1.1), ONE);
    assertThat(row.error()).hasValue(0);
    assertThat(row.coverage()).hasValue(1);
    assertThat(row.width()).isEmpty();
  }

  @Test
  void aFoldedResultIsHeldAgainstTheTruthFoldedAlike() {
    Solution wider =
        Solution.of(peak(0.6, 5), Known.RANGE)
            .withBand(new Band(Band.Kind.NOISE_ONLY, peak(0.59, 5), peak(0.61, 5), List.of()));
    Solution stated = wider.foldedWith(Resolution.gaussian(4));
    assertThat(row(wider, ONE).error().orElseThrow()).isGreaterThan(0.3);
    assertThat(row(stated, ONE).error().orElseThrow()).isLessThan(1e-8);
    assertThat(row(stated, ONE).coverage()).hasValue(1);

    Benchmark benchmark = new Benchmark("a", Known.PROBLEM, peak(1, 3), new Interval(20, 40));
    Result result = benchmark.run(giving(stated));
    assertThat(benchmark.relativeError(result)).isLessThan(1e-8);
    assertThat(benchmark.largestRelativeError(result)).isLessThan(1e-7);
    assertThat(Score.of(benchmark, result).error()).isLessThan(1e-8);
  }

  @Test
  void aTabulatedTruthIsComparedAtItsOwnPointsEachByItsLength() {
    double[] omega = {0, 1, 2, 10};
    Curve truth = Curve.of(omega, new double[] {1, 1, 1, 1});
    Suite suite =
        Suite.of("s", List.of(new Benchmark("a", Known.PROBLEM, truth, new Interval(0, 10))));
    // Wrong between the points, and by 1 at the third, which stands for 4.5 of 1 + 1 + 4.5 + 8.
    Solution found = Solution.of(x -> x == 2 ? 2 : x == Math.rint(x) ? 1 : 50, Known.RANGE);
    assertThat(row(found, suite).error()).hasValueCloseTo(Math.sqrt(4.5 / 14.5), within(1e-12));
  }

  @Test
  void everyKindOfFailureIsNamedAndTheRunGoesOn() {
    List<Row> rows =
        Contest.of(
                "refuses",
                (problem, progress) -> {
                  throw new InversionException("no\nway");
                })
            .with(
                "overflows",
                (problem, progress) -> {
                  throw new StackOverflowError();
                })
            .with("nan", giving(Solution.of(x -> Double.NaN, Known.RANGE)))
            .with("fine", giving(solution(1)))
            .run(new Suite("two", List.of(peak("a", "", "", 1), peak("b", "", "", 2))))
            .rows();
    assertThat(rows).map(Row::name).containsExactly("a", "a", "a", "a", "b", "b", "b", "b");
    assertThat(rows.subList(4, 8))
        .map(row -> row.failure().orElse(""))
        .containsExactly(
            "no way", "java.lang.StackOverflowError", "made up gave NaN at omega = 0.0", "");
    assertThat(rows.get(6).error()).isEmpty();
    assertThat(rows.get(7).error()).hasValueCloseTo(0.5, within(1e-12));
  }

  @Test
  void aCaseThatCannotBeMadeOrHasNoTruthFailsAlone() {
    Suite.Case broken =
        new Suite.Case(
            "broken",
            "",
            "",
            () -> {
              throw new InvalidInputException("no data");
            });
    assertThat(
            EXACT
                .run(new Suite("s", List.of(broken, peak("zero", "", "", 0), peak("a", "", "", 1))))
                .rows())
        .map(row -> row.failure().orElse(""))
        .containsExactly(
            "the case is unusable: no data",
            "the case is unusable: its true response is zero throughout its range",
            "");
  }

  @Test
  void progressRisesThroughTheRunsAndCanCancel() {
    List<Double> seen = new ArrayList<>();
    Contest two = EXACT.with("again", giving(solution(1)));
    List<Suite> suites = List.of(ONE, new Suite("other", ONE.cases()));
    two.run(suites, Progress.of(seen::add, () -> false));
    assertThat(seen.stream().distinct()).containsExactly(0.0, 0.25, 0.5, 0.75, 1.0);

    Contest cancelled =
        Contest.of(
            "m",
            (problem, progress) -> {
              throw new CancellationException();
            });
    assertThatThrownBy(() -> cancelled.run(ONE)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> two.run(suites, Progress.of(share -> {}, () -> true)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void namesThatWouldMakeRowsAmbiguousAreRefused() {
    assertThatThrownBy(() -> EXACT.with("exact", giving(solution(2))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("two inversions have the label 'exact'");
    assertThatThrownBy(() -> EXACT.with(" ", giving(solution(2)))).hasMessageContaining("label");
    assertThatThrownBy(() -> EXACT.run(ONE, ONE)).hasMessageContaining("two suites");
    assertThatThrownBy(() -> new Suite("s", List.of(peak("a", "", "", 1), peak("a", "", "", 2))))
        .hasMessageContaining("two cases named a");
    assertThatThrownBy(() -> Contest.of(Lit.create(), "tikhonow")).hasMessageContaining("tikhonov");
  }
}
