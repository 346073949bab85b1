package org.litinversion.auto.internal.decay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.auto.AutoMethod;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

/** Gamma densities above a threshold of 2, whose Laplace transforms are powers. */
class CorrelatorFitTest {
  private static final double[] TAU = new Interval(0, 1).points(41);
  private static final double[] OMEGA = new Interval(2.05, 22).points(200);

  /** xⁿ exp(−x/a), with the total 1. */
  private static Response gamma(int n, double a) {
    double factorial = IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (p, q) -> p * q);
    return w -> w < 2 ? 0 : Math.pow((w - 2) / a, n) * Math.exp((2 - w) / a) / a / factorial;
  }

  private static DoubleUnaryOperator laplace(int n, double a) {
    return t -> Math.exp(-2 * t) / Math.pow(1 + a * t, n + 1);
  }

  private static ImaginaryTime noisy(DoubleUnaryOperator exact, double noise, long seed) {
    Random random = new Random(seed);
    double[] values = Arrays.stream(TAU).map(exact).toArray();
    double[] errors = Arrays.stream(TAU).map(t -> noise * Math.exp(-3 * t)).toArray();
    Arrays.setAll(values, i -> values[i] + errors[i] * random.nextGaussian());
    return ImaginaryTime.laplace(TAU, values).withErrors(errors);
  }

  private static Solution solve(Problem problem) {
    return new AutoMethod().invert(problem, Options.none(), Progress.none());
  }

  private static double error(Solution solution, Response truth) {
    return Vectors.relativeDistance(solution.continuum().at(OMEGA), truth.at(OMEGA));
  }

  private static double coverage(Solution solution, Response truth) {
    Band band = solution.band().orElseThrow();
    double least = Vectors.largest(truth.at(OMEGA)) / 100;
    return Arrays.stream(OMEGA)
        .filter(w -> Math.abs(truth.at(w)) > least)
        .map(w -> band.lower().at(w) <= truth.at(w) && truth.at(w) <= band.upper().at(w) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** By the midpoint rule in √x. */
  private static double total(Response response) {
    return IntStream.range(0, 6000)
        .mapToDouble(i -> (i + 0.5) / 200)
        .map(k -> response.at(2 + k * k) * k / 100)
        .sum();
  }

  private static String setting(Solution solution, String name) {
    return solution.settings().stream()
        .filter(one -> one.name().equals(name))
        .map(one -> String.valueOf(one.value()))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aPeakComesBackWithinItsBand(int seed) {
    Solution solution =
        solve(Problem.of(noisy(laplace(2, 2), 1e-4, seed), 2).withThresholdExponent(2));
    assertThat(error(solution, gamma(2, 2))).isLessThan(0.05);
    assertThat(coverage(solution, gamma(2, 2))).isGreaterThan(0.9);
    assertThat(solution.settings()).extracting(Setting::name).doesNotContain("error-factor");
  }

  @Test
  void betterDataFixMoreDetailsAndSayWhere() {
    Solution rough = solve(Problem.of(noisy(laplace(2, 2), 1e-2, 1), 2));
    Solution fine = solve(Problem.of(noisy(laplace(2, 2), 1e-7, 1), 2));
    int few = Integer.parseInt(setting(rough, "features"));
    int more = Integer.parseInt(setting(fine, "features"));
    assertThat(few).isBetween(2, 4);
    assertThat(more).isBetween(few + 3, 14);
    List<Double> edges =
        Arrays.stream(setting(fine, "resolution").split(" ")).map(Double::valueOf).toList();
    assertThat(edges).startsWith(2.0).isSorted().hasSizeBetween(more, more + 1);
    assertThat(error(fine, gamma(2, 2))).isLessThan(0.01);
  }

  @Test
  void theThermalKernelGivesTheSameResponse() {
    DoubleUnaryOperator both =
        t -> laplace(2, 2).applyAsDouble(t) + laplace(2, 2).applyAsDouble(1.5 - t);
    ImaginaryTime plain = noisy(both, 1e-5, 1);
    Solution solution =
        solve(
            Problem.of(
                ImaginaryTime.thermal(1.5, TAU, plain.values())
                    .withErrors(plain.errors().orElseThrow()),
                2));
    assertThat(error(solution, gamma(2, 2))).isLessThan(0.05);
  }

  @Test
  void aStrongPoleIsFittedWithATrueError() {
    Solution solution =
        solve(
            Problem.of(noisy(t -> 20 + laplace(2, 2).applyAsDouble(t), 1e-5, 2), 2)
                .withThresholdExponent(2)
                .withPole(0));
    Line pole = solution.lines().get(0);
    assertThat(pole.error().orElseThrow()).isLessThan(1e-3);
    assertThat(pole.strength()).isCloseTo(20, within(3 * pole.error().orElseThrow()));
    assertThat(error(solution, gamma(2, 2))).isLessThan(0.05);
  }

  @Test
  void drawsDifferAsCurvesButKeepWhatTheDataFix() {
    Solution solution = solve(Problem.of(noisy(laplace(2, 2), 1e-3, 1), 2));
    List<Band.Draw> draws = solution.band().orElseThrow().draws();
    double[] totals = draws.stream().mapToDouble(draw -> total(draw.response())).toArray();
    double[] heights = draws.stream().mapToDouble(draw -> draw.response().at(6)).toArray();
    assertThat(Vectors.deviation(totals)).isBetween(3e-4, 2e-3);
    assertThat(1.96 * Vectors.deviation(heights))
        .isCloseTo(
            solution.band().orElseThrow().upper().at(6) - solution.continuum().at(6),
            withinPercentage(50));
  }

  @Test
  void aKnownTotalIsHeldWhenTauStartsLate() {
    Problem late = Problem.of(noisy(laplace(2, 2), 1e-3, 1).restrict(new Interval(0.2, 1)), 2);
    assertThat(total(solve(late.withTotal(1)).continuum())).isCloseTo(1, within(1e-4));
  }

  @Test
  void aSignedResponseChangesSign() {
    Response truth = w -> gamma(1, 1).at(w) - gamma(3, 2).at(w);
    Solution solution =
        solve(
            Problem.of(
                    noisy(
                        t -> laplace(1, 1).applyAsDouble(t) - laplace(3, 2).applyAsDouble(t),
                        1e-5,
                        1),
                    2)
                .withThresholdExponent(1)
                .asSigned());
    assertThat(error(solution, truth)).isLessThan(0.1);
    assertThat(coverage(solution, truth)).isGreaterThan(0.9);
  }

  @Test
  void aPeakFarAboveTheThresholdGetsAFinerPrior() {
    Solution solution = solve(Problem.of(noisy(laplace(100, 0.05), 1e-6, 1), 2));
    assertThat(error(solution, gamma(100, 0.05))).isLessThan(0.15);
    assertThat(coverage(solution, gamma(100, 0.05))).isGreaterThan(0.8);
  }

  @Test
  void errorsThatAreTooSmallAreRaised() {
    ImaginaryTime data = noisy(laplace(2, 2), 1e-3, 1);
    Solution solution =
        solve(Problem.of(data.withErrors(Vectors.scaled(0.1, data.errors().orElseThrow())), 2));
    assertThat(Double.parseDouble(setting(solution, "error-factor"))).isBetween(7.0, 13.0);
    assertThat(coverage(solution, gamma(2, 2))).isGreaterThan(0.9);
  }

  @Test
  void aGoodDefaultModelHelpsAndABadOneIsOverruled() {
    Response truth = w -> gamma(6, 0.4).at(w) + gamma(30, 0.3).at(w);
    Problem problem =
        Problem.of(
            noisy(
                t -> laplace(6, 0.4).applyAsDouble(t) + laplace(30, 0.3).applyAsDouble(t), 3e-3, 1),
            2);
    CorrelatorFit fit = new CorrelatorFit(problem, Parallel.common());
    double plain = error(solve(problem), truth);
    assertThat(error(fit.solve(Optional.of(w -> 7 * truth.at(w)), "", Progress.none()), truth))
        .isLessThan(plain / 3);
    assertThat(total(fit.solve(Optional.of(gamma(1, 1)), "", Progress.none()).continuum()))
        .isCloseTo(2, within(0.02));
    assertThatThrownBy(() -> fit.solve(Optional.of(w -> -1), "", Progress.none()))
        .hasMessageContaining("default model must be finite and not negative");
  }

  @Test
  void aDefaultModelIsRefusedForATableOfL() {
    Problem table =
        Problem.of(Lorentz.ofResponse(gamma(2, 2), 2, 200, new Interval(0, 30).points(61), 2), 2);
    assertThatThrownBy(
            () ->
                new AutoMethod()
                    .invert(table, Options.of("model-curve", gamma(1, 1)), Progress.none()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("imaginary time");
  }

  @Test
  void neitherUnitsNorThreadsChangeTheResult() {
    ImaginaryTime data = noisy(laplace(2, 2), 1e-3, 1);
    Problem problem = Problem.of(data, 2);
    Solution solution = solve(problem);
    Solution serial =
        new AutoMethod(new Parallel(Runnable::run))
            .invert(problem, Options.none(), Progress.none());
    assertThat(serial.continuum().at(OMEGA)).isEqualTo(solution.continuum().at(OMEGA));
    Solution scaled =
        solve(
            Problem.of(
                ImaginaryTime.laplace(
                        Vectors.scaled(1e-6, TAU), Vectors.scaled(1e-30, data.values()))
                    .withErrors(Vectors.scaled(1e-30, data.errors().orElseThrow())),
                2e6));
    assertThat(error(solution, w -> 1e36 * scaled.continuum().at(1e6 * w))).isLessThan(1e-6);
  }
}
