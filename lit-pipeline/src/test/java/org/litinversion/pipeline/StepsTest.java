package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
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
  void aDivergentMomentIsRefused() {
    assertThatThrownBy(() -> Stubs.giving(x -> Math.exp(-x)).then(Steps.moment(-1)).apply(PROBLEM))
        .hasMessageContaining("diverges");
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
}
