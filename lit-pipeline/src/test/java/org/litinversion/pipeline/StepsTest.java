package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Lorentz;

class StepsTest {
  private static final Problem PROBLEM = Stubs.problem();
  private static final Inversion EXACT = Stubs.giving(Stubs.TRUTH);

  @ParameterizedTest
  @CsvSource({"0, 19", "1, 122", "-1, 2.5"})
  void momentsAreThoseOfTheContinuumPlusTheLines(int order, double exact) {
    // ∫ xⁿ⁺¹ e^(−x/4) dx is 16, 128 and 4, and the line adds 3 (−2)ⁿ.
    Moment moment =
        Steps.subtractLine(-2, 3).then(EXACT).then(Steps.moment(order, 0, 500)).apply(PROBLEM);
    assertThat(moment.value()).isCloseTo(exact, within(1e-9));
  }

  @Test
  void aMomentThatHangsOnTheOnsetAsksForTheExponent() {
    Step<Problem, Moment> inverse = Stubs.giving(x -> Math.exp(-x)).then(Steps.moment(-1));
    assertThatThrownBy(() -> inverse.apply(PROBLEM))
        .hasMessageContaining("state the threshold exponent");
    assertThatThrownBy(() -> inverse.apply(PROBLEM.withThresholdExponent(0)))
        .hasMessageContaining("diverges for");
    assertThatThrownBy(() -> inverse.apply(PROBLEM.withThresholdExponent(1)))
        .hasMessageContaining("lacks");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1.772453850905516", "0.1, 9.513507698668732"})
  void withTheExponentTheInverseMomentIsAGammaFunction(double power, double gamma) {
    Moment moment =
        Stubs.giving(x -> Math.pow(x, power) * Math.exp(-x / 10))
            .then(Steps.moment(-1, 0, 500))
            .apply(PROBLEM.withThresholdExponent(power));
    assertThat(moment.value()).isCloseTo(gamma * Math.pow(10, power), withinPercentage(1e-4));
  }

  @Test
  void denserRowsKeepTheNoiseOfTheOriginalOnes() {
    Random random = new Random(5);
    Transform exact = PROBLEM.transform();
    Transform noisy =
        exact.withValues(
            Arrays.stream(exact.values())
                .map(v -> v * (1 + 1e-3 * random.nextGaussian()))
                .toArray());
    Transform dense =
        Steps.resample(exact.range().points(4 * exact.size()))
            .apply(PROBLEM.withTransform(noisy))
            .transform();
    // Four times the rows with twice the error hold the same information.
    assertThat(ErrorModel.of(dense).summary().size()).isCloseTo(2e-3, withinPercentage(25));
  }

  @Test
  void comparesWidthsOneByOne() {
    Transform wide = Lorentz.ofResponse(Stubs.TRUTH, 0, 400, Stubs.SIGMA_R, 10);
    Inversion byWidth =
        Lit.create()
            .inversion(Stubs.method("width", p -> Stubs.solution(x -> p.transform().sigmaI())));
    List<Comparison.Entry> entries =
        Steps.compareWidths(byWidth)
            .apply(PROBLEM.withTransform(Transform.join(List.of(wide, PROBLEM.transform()))))
            .entries();
    assertThat(entries)
        .extracting(Comparison.Entry::label)
        .containsExactly("sigma_I=5.0", "sigma_I=10.0");
    assertThat(entries.stream().mapToDouble(e -> e.distance().orElseThrow()).toArray())
        .containsExactly(new double[] {0.5, 1}, within(1e-12));
  }

  @Test
  void restrictsAndResamples() {
    double[] points = new Interval(4.1, 24.1).points(11);
    Transform moved =
        Steps.restrict(new Interval(-5, 30))
            .then(Steps.resample(points))
            .apply(PROBLEM)
            .transform();
    assertThat(moved.values())
        .containsExactly(
            Lorentz.ofResponse(Stubs.TRUTH, 0, 400, points, 5).values(), within(1e-12));
    assertThatThrownBy(() -> Steps.resample(new double[] {0, 61}).apply(PROBLEM))
        .hasMessageContaining("beyond");
  }

  @Test
  void sumsResponsesLinesAndData() {
    Result sum =
        Steps.each(Steps.subtractLine(-2, 1e-9).then(EXACT))
            .then(Steps.sum())
            .apply(List.of(PROBLEM, PROBLEM));
    assertThat(sum.response().at(4)).isCloseTo(8 / Math.E, within(1e-14));
    assertThat(sum.lines()).containsExactly(Line.of(-2, 2e-9));
    assertThat(sum.misfit()).isLessThan(1e-8);
  }

  @Test
  void joinsSmoothlyWhereBothAreTrusted() {
    Result joined =
        Steps.join(Stubs.giving(x -> 1), Stubs.giving(x -> 3), new Interval(10, 20)).apply(PROBLEM);
    assertThat(joined.response().at(new double[] {10, 15, 20})).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> Steps.join(EXACT, EXACT, new Interval(50, 58)).apply(PROBLEM))
        .hasMessageContaining("trusted");
  }

  @Test
  void aComparisonGoesOnAfterAFailure() {
    Inversion broken =
        Lit.create()
            .inversion(
                Stubs.method(
                    "broken",
                    problem -> {
                      throw new ArithmeticException("oops");
                    }));
    List<Comparison.Entry> entries =
        Steps.compare(List.of(broken, EXACT, Stubs.giving(x -> 1.1 * Stubs.TRUTH.at(x))))
            .apply(PROBLEM)
            .entries();
    assertThat(entries.get(0).failure().orElseThrow()).contains("oops");
    assertThat(entries.get(2).distance().orElseThrow()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Double> seen = new ArrayList<>();
    Step<Problem, Comparison> step = Steps.compare(List.of(EXACT, EXACT));
    step.apply(PROBLEM, Progress.of(seen::add, () -> false));
    assertThat(seen).isSorted().endsWith(1.0);
    assertThatThrownBy(() -> step.apply(PROBLEM, Progress.of(seen::add, () -> true)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theItemThatFailsIsNamedAndKeepsItsRemedies() {
    Step<Double, Problem> build =
        (threshold, progress) -> Problem.of(PROBLEM.transform(), threshold);
    assertThatThrownBy(() -> Steps.each(build).apply(List.of(0.0, 99.0, 1.0)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e -> assertThat(e.remedies()).containsExactly(Remedy.of(Remedy.Kind.THRESHOLD)))
        .hasMessageStartingWith("item 2 of 3: the threshold 99.0");
    Step<Integer, Integer> divide = (n, progress) -> 1 / n;
    assertThatThrownBy(() -> Steps.each(divide).apply(List.of(1, 0)))
        .isInstanceOf(ArithmeticException.class)
        .hasSuppressedException(new InversionException("at item 2 of 2"));
  }

  @Test
  void theSharesOfAChainFollowTheWork() {
    List<Double> seen = new ArrayList<>();
    List<Double> afterTheInversion = new ArrayList<>();
    Step<Result, Result> quick =
        (result, progress) -> {
          afterTheInversion.add(seen.get(seen.size() - 1));
          return result;
        };
    Progress watched = Progress.of(seen::add, () -> false);
    EXACT.then(quick).then(quick).then(quick).then(Steps.moment(0)).apply(PROBLEM, watched);
    assertThat(afterTheInversion.get(0)).isBetween(0.9, 1.0);
    assertThat(seen.get(seen.size() - 1)).isCloseTo(1, within(1e-12));

    afterTheInversion.clear();
    EXACT.then(quick.described("mine", 3)).apply(PROBLEM, watched);
    assertThat(afterTheInversion).containsExactly(0.25);
    assertThatThrownBy(() -> quick.described("mine", 0)).hasMessageContaining("positive");
  }
}
