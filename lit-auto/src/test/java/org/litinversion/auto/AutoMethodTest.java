package org.litinversion.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

class AutoMethodTest {
  private static final double WIDTH = 10;
  private static final double[] SIGMA_R = new Interval(-20, 120).points(141);
  private static final double[] OMEGA = new Interval(0, 90).points(181);
  private static final Response TRUTH = x -> Math.pow(x / 10, 1.5) * Math.exp(-x / 10);

  /** 10 Γ(5/2). */
  private static final double TOTAL = 7.5 * Math.sqrt(Math.PI);

  private static Transform exact(Response response, double[] sigmaR, double width) {
    return Lorentz.ofResponse(response, 0, Double.POSITIVE_INFINITY, sigmaR, width);
  }

  private static Transform exact() {
    return exact(TRUTH, SIGMA_R, WIDTH);
  }

  private static Transform noisy(Transform data, double size, double rho) {
    Random random = new Random(11);
    double[] values = data.values();
    double noise = random.nextGaussian();
    for (int i = 0; i < values.length; i++) {
      noise = rho * noise + Math.sqrt(1 - rho * rho) * random.nextGaussian();
      values[i] *= 1 + size * noise;
    }
    return data.withValues(values);
  }

  private static Transform plus(Transform data, Line line) {
    double[] values = data.values();
    Arrays.setAll(
        values,
        i ->
            values[i]
                + line.strength() * Lorentz.kernel(line.energy(), data.sigmaR(i), data.sigmaI(i)));
    return data.withValues(values);
  }

  private static Solution invert(Problem problem) {
    return new AutoMethod().invert(problem, Options.none(), Progress.none());
  }

  private static Solution invert(Transform data) {
    return invert(Problem.of(data, 0).withThresholdExponent(1.5));
  }

  private static void assertRecovers(Solution solution, Response truth, double tolerance) {
    assertThat(Vectors.relativeDistance(solution.continuum().at(OMEGA), truth.at(OMEGA)))
        .isLessThan(tolerance);
    Band band = solution.band().orElseThrow();
    assertThat(Arrays.stream(OMEGA))
        .filteredOn(x -> band.lower().at(x) <= truth.at(x) && truth.at(x) <= band.upper().at(x))
        .hasSizeGreaterThan(OMEGA.length * 4 / 5);
  }

  private static double misfit(Solution solution) {
    return solution.scan().orElseThrow().candidates().stream()
        .filter(Scan.Candidate::chosen)
        .findFirst()
        .orElseThrow()
        .misfit();
  }

  private static double integral(Response response, double end) {
    return Grid.panels(Grid.edges(new Interval(0, 120), 5, end)).integrate(response);
  }

  @Test
  void invertsExactData() {
    assertRecovers(invert(exact()), TRUTH, 1e-5);
  }

  @Test
  void findsAnUnknownExponent() {
    assertRecovers(invert(Problem.of(noisy(exact(), 1e-6, 0), 0)), TRUTH, 5e-3);
  }

  @Test
  void measuresUnstatedNoise() {
    Solution solution = invert(noisy(exact(), 1e-3, 0));
    assertRecovers(solution, TRUTH, 0.02);
    InputError error = solution.inputError().orElseThrow();
    assertThat(error.kind()).isEqualTo(InputError.Kind.NOISE);
    assertThat(error.size()).isCloseTo(1e-3, withinPercentage(25));
  }

  @Test
  void measuresUnstatedCorrelatedNoise() {
    Solution solution = invert(noisy(exact(), 3e-3, 0.9));
    assertRecovers(solution, TRUTH, 0.04);
    InputError error = solution.inputError().orElseThrow();
    assertThat(error.kind()).isEqualTo(InputError.Kind.CORRELATED);
    assertThat(error.size()).isCloseTo(3e-3, withinPercentage(40));
  }

  @Test
  void isNotMisledByUnderstatedErrors() {
    assertRecovers(
        invert(noisy(exact(), 1e-3, 0).withErrors(Vectors.scaled(1e-5, exact().values()))),
        TRUTH,
        0.02);
  }

  @Test
  void usesASingularCovariance() {
    // A common factor of 1 ± 0.01 and a tilt, beside faint noise that the matrix does not hold.
    double[] values = exact().values();
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        matrix[i][j] = 1e-4 * values[i] * values[j] * (1 + SIGMA_R[i] * SIGMA_R[j] / 1e6);
      }
    }
    Solution solution = invert(noisy(exact(), 1e-5, 0).times(1.01).withCovariance(matrix));
    assertRecovers(solution, TRUTH, 0.02);
    assertThat(solution.band().orElseThrow().upper().at(15) / solution.continuum().at(15))
        .isBetween(1.005, 1.04);
  }

  @Test
  void leavesOutTheRippleOfAFiniteBasis() {
    double step = 0.9;
    List<Line> lines =
        IntStream.range(0, 40)
            .mapToDouble(k -> step * (k + 0.5))
            .mapToObj(root -> Line.of(root * root, 2 * root * step * TRUTH.at(root * root)))
            .toList();
    Solution solution = invert(Lorentz.ofLines(lines, SIGMA_R, WIDTH));
    assertRecovers(solution, TRUTH, 0.03);
    assertThat(solution.inputError().orElseThrow().kind()).isEqualTo(InputError.Kind.RIPPLE);
  }

  @Test
  void listsAFewLinesAndSaysSo() {
    List<Line> lines =
        List.of(Line.of(6, 1), Line.of(19, 4), Line.of(27, 1), Line.of(58, 3), Line.of(71, 0.5));
    Solution solution = invert(Problem.of(Lorentz.ofLines(lines, SIGMA_R, WIDTH), 0));
    assertThat(solution.warnings()).extracting(Warning::code).containsExactly("few-lines");
    assertThat(solution.lines().stream().mapToDouble(Line::energy).toArray())
        .containsExactly(new double[] {6, 19, 27, 58, 71}, within(1e-8));
    assertThat(solution.lines().stream().mapToDouble(Line::strength).toArray())
        .containsExactly(new double[] {1, 4, 1, 3, 0.5}, within(1e-8));
    assertThat(solution.continuum().at(OMEGA)).containsOnly(0);
  }

  private static Solution smoothly(Problem problem) {
    return SmoothFit.of(problem, Parallel.common(), Progress.none()).solution("asked for");
  }

  @Test
  void theSmoothFitSmoothsUnevenLinesAndSaysSo() {
    List<Line> lines =
        List.of(Line.of(6, 1), Line.of(19, 4), Line.of(27, 1), Line.of(58, 3), Line.of(71, 0.5));
    Solution solution = smoothly(Problem.of(Lorentz.ofLines(lines, SIGMA_R, WIDTH), 0));
    assertThat(solution.warnings()).extracting(Warning::code).contains("lines-smoothed");
    // The strongest line, spread over no less than σ_I/2.
    assertThat(Vectors.largest(solution.continuum().at(OMEGA))).isLessThan(4 / (WIDTH / 2));
  }

  @Test
  void theSmoothFitShowsAMissingLineAsMisfit() {
    Solution solution = smoothly(Problem.of(noisy(plus(exact(), Line.of(-10, 2)), 1e-3, 0), 0));
    assertThat(misfit(solution)).isGreaterThan(3 * solution.inputError().orElseThrow().size());
  }

  @Test
  void findsALevelBelowTheThreshold() {
    Solution solution = invert(noisy(plus(exact(), Line.of(-10, 2)), 1e-3, 0));
    assertRecovers(solution, TRUTH, 0.02);
    assertThat(solution.lines()).hasSize(1);
    assertThat(solution.lines().get(0).energy()).isCloseTo(-10, within(0.1));
    assertThat(solution.lines().get(0).strength()).isCloseTo(2, withinPercentage(2));
  }

  @Test
  void fitsAPoleBesideAKnownLine() {
    Transform data = noisy(plus(plus(exact(), Line.of(-4, 2)), Line.of(-15, 1)), 1e-4, 0);
    Solution solution =
        invert(Problem.of(data, 0).withThresholdExponent(1.5).withPole(-4).withKnownLine(-15, 1));
    assertRecovers(solution, TRUTH, 0.02);
    Line line = solution.lines().get(0);
    assertThat(line.error().orElseThrow()).isBetween(1e-5, 0.02);
    assertThat(line.strength()).isCloseTo(2, within(3 * line.error().orElseThrow()));
  }

  @Test
  void invertsASignedResponse() {
    Response signed = x -> TRUTH.at(x) * (25 - x) / 25;
    Problem problem = Problem.of(noisy(exact(signed, SIGMA_R, WIDTH), 1e-5, 0), 0);
    assertRecovers(invert(problem.withThresholdExponent(1.5).asSigned()), signed, 0.01);
  }

  @Test
  void holdsAKnownTotal() {
    Transform data = noisy(exact().restrict(new Interval(-20, 40)), 1e-2, 0);
    Solution solution = invert(Problem.of(data, 0).withTotal(TOTAL));
    assertThat(integral(solution.continuum(), solution.end()))
        .isCloseTo(TOTAL, withinPercentage(0.05));
  }

  @Test
  void joinsSeveralWidths() {
    double[] low = new Interval(-20, 20).points(60);
    Transform data =
        Transform.join(
            List.of(
                noisy(exact(TRUTH, low, 5), 1e-3, 0), noisy(exact(TRUTH, SIGMA_R, 20), 1e-4, 0)));
    assertRecovers(invert(data), TRUTH, 0.02);
  }

  @Test
  void takesAnUnevenGridThatStartsAboveTheThreshold() {
    double[] sigmaR = new Random(5).doubles(120, 15, 120).sorted().toArray();
    Solution solution = invert(noisy(exact(TRUTH, sigmaR, WIDTH), 1e-4, 0));
    assertRecovers(solution, TRUTH, 0.05);
    assertThat(solution.trusted().from()).isEqualTo(sigmaR[0]);
  }

  @Test
  void gainsFromDenseData() {
    double[] sigmaR = new Interval(-20, 120).points(44_100);
    Solution solution = invert(noisy(exact(TRUTH, sigmaR, WIDTH), 1e-2, 0));
    assertRecovers(solution, TRUTH, 0.02);
    assertThat(solution.inputError().orElseThrow().size()).isCloseTo(1e-2, withinPercentage(25));
  }

  @Test
  void drawsScatterLikeTheErrorOfTheTotal() {
    Solution solution = invert(noisy(exact(), 1e-2, 0));
    double deviation =
        Math.sqrt(
            solution.band().orElseThrow().draws().stream()
                .mapToDouble(draw -> Math.pow(integral(draw.response(), 120) / TOTAL - 1, 2))
                .average()
                .orElseThrow());
    // 141 rows of 1% fix a common factor to 0.08%.
    assertThat(deviation).isBetween(5e-4, 4e-3);
  }

  @Test
  void findsTheOpeningOfAFurtherChannelInExactData() {
    Response cusp =
        x -> TRUTH.at(x) + (x > 31.3 ? 0.1 * Math.sqrt(x - 31.3) * Math.exp((31.3 - x) / 12) : 0);
    Solution solution = invert(exact(cusp, SIGMA_R, WIDTH));
    assertRecovers(solution, cusp, 2e-3);
    assertThat(solution.settings())
        .filteredOn(setting -> setting.name().equals("further-threshold"))
        .singleElement()
        .satisfies(
            setting ->
                assertThat(Double.parseDouble(setting.value())).isCloseTo(31.3, within(0.05)));
  }

  @Test
  void theBandIsTheSpreadOfTheDrawsAndShrinksWithTheResponse() {
    Solution solution = invert(noisy(exact(), 1e-3, 0));
    Band band = solution.band().orElseThrow();
    for (double omega : new double[] {5, 15, 30, 60, 90}) {
      double spread =
          Vectors.deviation(
              band.draws().stream().mapToDouble(draw -> draw.response().at(omega)).toArray());
      // 48 draws give a deviation to 10%.
      assertThat(band.upper().at(omega) - solution.continuum().at(omega))
          .isCloseTo(1.96 * spread, withinPercentage(30));
      assertThat(band.upper().at(omega)).isLessThan(1.5 * TRUTH.at(omega));
    }
  }

  @Test
  void showsAWrongThresholdOrWidthAsMisfit() {
    Transform data = noisy(exact(), 1e-3, 0);
    for (Problem wrong :
        List.of(
            Problem.of(data, 12), Problem.of(Transform.of(SIGMA_R, 2 * WIDTH, data.values()), 0))) {
      Solution solution = invert(wrong);
      assertThat(misfit(solution)).isGreaterThan(3 * solution.inputError().orElseThrow().size());
    }
  }

  @Test
  void scalesWithTheUnits() {
    Transform data = noisy(exact(), 1e-4, 0);
    double unit = 1e-7 / 3;
    double factor = 7e120;
    Solution plain = invert(data);
    Solution scaled =
        invert(
            Transform.of(Vectors.scaled(unit, SIGMA_R), unit * WIDTH, data.times(factor).values()));
    double[] omega = Vectors.scaled(unit, OMEGA);
    assertThat(
            Vectors.relativeDistance(
                scaled.continuum().at(omega),
                Vectors.scaled(factor * unit, plain.continuum().at(OMEGA))))
        .isLessThan(1e-6);
    assertThat(
            Vectors.relativeDistance(
                scaled.band().orElseThrow().upper().at(omega),
                Vectors.scaled(factor * unit, plain.band().orElseThrow().upper().at(OMEGA))))
        .isLessThan(1e-6);
  }

  @Test
  void givesTheSameResultOnOneThread() {
    Problem problem = Problem.of(noisy(exact(), 1e-3, 0), 0);
    Solution alone =
        new AutoMethod(new Parallel(task -> {})).invert(problem, Options.none(), Progress.none());
    assertThat(alone.band().orElseThrow().draws().get(7).response().at(OMEGA))
        .containsExactly(invert(problem).band().orElseThrow().draws().get(7).response().at(OMEGA));
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    Problem problem = Problem.of(noisy(exact(), 1e-3, 0), 0);
    List<Double> shares = new ArrayList<>();
    new AutoMethod().invert(problem, Options.none(), Progress.of(shares::add, () -> false));
    assertThat(shares).isSorted().endsWith(1.0);
    AtomicInteger asked = new AtomicInteger();
    Progress impatient = Progress.of(share -> {}, () -> asked.incrementAndGet() > 30);
    assertThatThrownBy(() -> new AutoMethod().invert(problem, Options.none(), impatient))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesOptions() {
    assertThatThrownBy(
            () ->
                new AutoMethod()
                    .invert(Problem.of(exact(), 0), Options.of("lambda", 1), Progress.none()))
        .isInstanceOf(InvalidInputException.class);
  }
}
