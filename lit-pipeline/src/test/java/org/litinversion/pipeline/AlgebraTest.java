package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.diagnosis.Normals;
import org.litinversion.pipeline.internal.integrals.Quadrature;

/** Scaled, subtracted and multiplied results of R = ω exp(−ω/4), against closed forms. */
class AlgebraTest {
  private static final double FAR = 400;
  private static final Weight ALL = Weight.one().over(-10, FAR);

  /** 1/(1 + 4a)² of the strength of 16 is left by exp(−aω). */
  private static final Weight FORM = Weight.of("form factor", omega -> Math.exp(-omega / 12));

  /** R with a fitted line of 3 at −2 and a known one of 1 at −5, all uncertain by one share. */
  private static Result result(double share, int draws) {
    Transform exact = Stubs.problem().transform();
    double[] values = exact.values();
    Vectors.addScaled(values, 3, exact.ofLine(-2));
    Vectors.addScaled(values, 1, exact.ofLine(-5));
    Problem problem =
        Problem.of(exact.withValues(values).withErrors(Vectors.scaled(1e-4, values)), 0)
            .withPole(-2)
            .withKnownLine(-5, 1);
    double[] amounts = Normals.standard(draws, 1, draws)[0];
    Band band =
        new Band(
            Band.Kind.NOISE_AND_BIAS,
            times(1 - share),
            times(1 + 3 * share),
            Arrays.stream(amounts)
                .mapToObj(
                    z ->
                        new Band.Draw(
                            times(1 + share * z), List.of(Line.of(-2, 3 + 3 * share * z))))
                .toList());
    Solution solution =
        Stubs.solution(Stubs.TRUTH)
            .withLines(List.of(Line.of(-2, 3).withError(3 * share)))
            .withBand(band);
    return Lit.create().inversion(Stubs.method("fixed", unused -> solution)).apply(problem);
  }

  private static Response times(double factor) {
    return omega -> factor * Stubs.TRUTH.at(omega);
  }

  private static Integral integral(Result result, Weight weight) {
    Integrals all = Steps.integrate(List.of(weight)).apply(result);
    assertThat(all.warnings()).isEmpty();
    return all.get(0);
  }

  private static double[] edges(Result result, double omega) {
    Band band = result.band().orElseThrow();
    return new double[] {
      band.lower().at(omega), result.response().at(omega), band.upper().at(omega)
    };
  }

  @Test
  void aNegativeFactorTurnsTheBandTheLinesTheDataAndTheBounds() {
    Result plain = result(0.01, 48);
    Result scaled = Steps.scale(-2).apply(plain);
    double r = -8 / Math.E;
    assertThat(edges(scaled, 4))
        .containsExactly(new double[] {1.03 * r, r, 0.99 * r}, within(1e-14));
    assertThat(scaled.lines()).containsExactly(Line.of(-2, -6).withError(0.06), Line.of(-5, -2));
    assertThat(scaled.problem().signed()).isTrue();
    assertThat(Steps.audit().apply(scaled).warnings()).isEmpty();

    Weight low = Weight.one().over(-10, 40);
    double truth = -2 * (4 + 16 * (1 - 11 * Math.exp(-10)));
    Integral total = integral(scaled, low);
    assertThat(total.value()).isCloseTo(truth, within(1e-9));
    assertThat(total.error().orElseThrow()).isCloseTo(0.01 * (-truth - 2), within(1e-9));
    Bounds before = integral(plain, low).bounds();
    assertThat(total.bounds().contains(truth)).isTrue();
    assertThat(total.bounds().lower()).isCloseTo(-2 * before.upper(), withinPercentage(0.01));
  }

  @Test
  void aFunctionMultipliesTheCurveTheLinesAndTheIntegrals() {
    Result product = Steps.multiply(FORM).apply(result(0.01, 48));
    double r = 12 * Math.exp(-4);
    assertThat(edges(product, 12))
        .containsExactly(new double[] {0.99 * r, r, 1.03 * r}, within(1e-14));
    double fitted = 3 * Math.exp(2 / 12.0);
    double known = Math.exp(5 / 12.0);
    assertThat(product.lines().get(0).error().orElseThrow())
        .isCloseTo(0.01 * fitted, within(1e-15));
    Integral total = integral(product, ALL);
    assertThat(total.value()).isCloseTo(9 + fitted + known, within(1e-8));
    assertThat(total.error().orElseThrow()).isCloseTo(0.01 * (9 + fitted), within(1e-8));
    assertThat(total.bounds().contains(9 + fitted + known)).isTrue();
    assertThat(total.bounds().upper() - total.bounds().lower()).isLessThan(0.1);
    assertThat(Steps.moment(0, 0, FAR).apply(product).error().orElseThrow())
        .isCloseTo(0.01 * (9 + fitted), within(1e-8));
    assertThat(Steps.audit().apply(product).audit()).isEqualTo(product.audit());
  }

  @Test
  void aFunctionThatChangesSignOrHasARangeIsFollowed() {
    Result product =
        Steps.multiply(Weight.of("8 - w", omega -> 8 - omega).over(0, 12)).apply(result(0.01, 48));
    double r = -2 * 10 * Math.exp(-2.5);
    assertThat(edges(product, 10))
        .containsExactly(new double[] {1.03 * r, r, 0.99 * r}, within(1e-14));
    assertThat(product.problem().signed()).isTrue();
    // The antiderivative is 4 ω² exp(−ω/4).
    Integral total = integral(product, ALL);
    assertThat(total.value()).isCloseTo(576 * Math.exp(-3), within(1e-8));
    assertThat(total.bounds().contains(576 * Math.exp(-3))).isTrue();
    Integral beyond = integral(product, Weight.one().over(20, 30));
    assertThat(beyond.value()).isZero();
    assertThat(beyond.bounds().upper()).isCloseTo(0, within(1e-9));
  }

  @Test
  void errorsOfADifferenceAddAndNeverCancel() {
    Result one = result(0.03, 48);
    Result other = result(0.02, 48);
    Result linear = Steps.sum(3, -2).apply(List.of(one, other));
    Result independent = Steps.sumIndependent(3, -2).apply(List.of(one, other));
    assertThat(linear.response().at(4)).isCloseTo(4 / Math.E, within(1e-14));
    assertThat(linear.lines().get(0).error().orElseThrow()).isCloseTo(3 * 0.13, within(1e-14));
    assertThat(integral(linear, Weight.one().over(0, 4)).error().orElseThrow())
        .isCloseTo(0.13 * 16 * (1 - 2 / Math.E), within(1e-9));
    assertThat(Steps.moment(0, 0, FAR).apply(independent).error().orElseThrow())
        .isCloseTo(19 * Math.hypot(0.09, 0.04), within(1e-9));

    Result nothing = Steps.subtract(one).apply(one);
    Integral total = integral(nothing, Weight.one().over(-10, 40));
    assertThat(total.value()).isCloseTo(0, within(1e-12));
    assertThat(total.error().orElseThrow()).isCloseTo(0.06 * 19, withinPercentage(0.1));
    assertThat(total.bounds().lower())
        .isNegative()
        .isCloseTo(-total.bounds().upper(), withinPercentage(1));
  }

  @Test
  void aSumHasOneErrorByItsMomentItsWeightAndItsDraws() {
    Result sum = Steps.sum().apply(List.of(result(0.01, 48), result(0.02, 8), result(0.03, 48)));
    double expected = 0.06 * 19;
    assertThat(Steps.moment(0, 0, FAR).apply(sum).error().orElseThrow())
        .isCloseTo(expected, within(1e-9));
    Integrals both = Steps.integrateWithoutBounds(List.of(ALL, Weight.one().over(0, 4))).apply(sum);
    assertThat(both.get(0).error().orElseThrow()).isCloseTo(expected, within(1e-9));
    assertThat(both.covariance().orElseThrow()[0][0]).isCloseTo(expected * expected, within(1e-9));
    assertThat(sum.band().orElseThrow().draws()).hasSize(48);
    Quadrature stored = Quadrature.ofItsOwnDraws(sum);
    assertThat(stored.of(stored.enclosed(ALL), Progress.none()).error().orElseThrow())
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void productsNestInSumsAndSeries() {
    Result product = Steps.multiply(FORM).apply(result(0.01, 48));
    Result nested =
        Steps.sum(2, 1).then(Steps.scale(0.5)).apply(List.of(product, result(0.02, 48)));
    Integral continuum = integral(nested, Weight.one().over(0, 50));
    double first = 9 * (1 - (1 + 50 / 3.0) * Math.exp(-50 / 3.0));
    double second = 8 * (1 - 13.5 * Math.exp(-12.5));
    assertThat(continuum.value()).isCloseTo(first + second, within(1e-8));
    assertThat(continuum.error().orElseThrow())
        .isCloseTo(0.01 * first + 0.02 * second, within(1e-8));
    assertThat(continuum.bounds().contains(first + second)).isTrue();

    Result series =
        Steps.series().apply(List.of(product, Steps.scale(1.1).apply(product))).result();
    assertThat(Steps.moment(0, 0, FAR).apply(series).error().orElseThrow()).isGreaterThan(1.2);
  }

  @Test
  void whatLeavesNoResponseIsRefused() {
    Result result = result(0.01, 48);
    assertThatThrownBy(() -> Steps.scale(0)).hasMessageContaining("other than 0");
    assertThatThrownBy(() -> Steps.sum(1, Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> Steps.sum(1, 2).apply(List.of(result)))
        .hasMessageContaining("as many factors");
    assertThatThrownBy(() -> Steps.multiply(Weight.of("0", omega -> 0)).apply(result))
        .hasMessageContaining("zero wherever");
    assertThatThrownBy(() -> Steps.multiply(Weight.of("root", Math::sqrt)).apply(result))
        .hasMessageContaining("not defined at w = -2");
    Result folded = result.annotated(solution -> solution.foldedWith(Resolution.gaussian(1)));
    assertThatThrownBy(() -> Steps.multiply(FORM).apply(folded)).hasMessageContaining("folded");
    assertThat(Steps.scale(2).apply(folded).solution().resolution()).isPresent();
  }

  @Test
  void aBandWithoutDrawsSaysWhyItsIntegralsHaveNoError() {
    Result result =
        result(0.01, 48)
            .annotated(
                s ->
                    s.withBand(
                        new Band(Band.Kind.NOISE_AND_BIAS, times(0.9), times(1.1), List.of())));
    Integrals integrals = Steps.integrateWithoutBounds(List.of(Weight.one())).apply(result);
    assertThat(integrals.get(0).error()).isEmpty();
    assertThat(integrals.warnings()).extracting(Warning::code).containsExactly("no-draws");
  }
}
