package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.io.Formula;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.report.Report;
import org.litinversion.report.Tabulator;

/**
 * Data with no width and no σ_R go all the way. R = x² exp(−x/20) with x = ω − 15 gives E(τ) = 2
 * exp(−15τ)/(τ + 1/20)³, for τ in 1/MeV as a Monte Carlo code prints it.
 */
class OwnDataTest {
  private static final Lit LIT = Lit.create();
  private static final double THRESHOLD = 15;
  private static final Response TRUTH =
      omega -> Math.pow(omega - THRESHOLD, 2) * Math.exp(-(omega - THRESHOLD) / 20);
  private static final double[] OMEGA = new Interval(16, 200).points(93);
  private static final Problem PROBLEM = problem(0, 1, 1);
  private static final Result RESULT = LIT.inversion("auto").apply(PROBLEM);

  @TempDir Path folder;

  /** With a line of some strength at 2 MeV, in a unit of which one MeV is so many. */
  private static Problem problem(double line, double unit, long seed) {
    double[] tau = new Interval(0, 0.1).points(41);
    double[] exact = Arrays.stream(tau).map(t -> laplace(t) + line * Math.exp(-2 * t)).toArray();
    double[] errors = Arrays.stream(exact).map(e -> 1e-4 * Math.sqrt(e * exact[0])).toArray();
    Random random = new Random(seed);
    Arrays.setAll(exact, i -> exact[i] + errors[i] * random.nextGaussian());
    return Problem.of(
        new Euclidean(
            Vectors.scaled(1 / unit, tau),
            exact,
            Optional.of(errors),
            new Interval(unit * THRESHOLD, unit * 280)),
        unit * THRESHOLD);
  }

  private static double laplace(double tau) {
    return 2 * Math.exp(-THRESHOLD * tau) / Math.pow(tau + 0.05, 3);
  }

  /** ∫ R from the threshold. */
  private static double below(double omega) {
    double u = (omega - THRESHOLD) / 20;
    return 16000 * (1 - Math.exp(-u) * (1 + u + u * u / 2));
  }

  private static double error(Result result) {
    return Vectors.relativeDistance(result.response().at(OMEGA), TRUTH.at(OMEGA));
  }

  private Tabulation stored(Tabulation table) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(table, text);
    return ResultJson.read(Files.writeString(folder.resolve("r.json"), text.toString()));
  }

  @Test
  void theClassHasUnderFortyLines() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/java/org/litinversion/app/Euclidean.java")))
        .hasSizeLessThan(40);
  }

  @Test
  void theDefaultInvertsItWithATrueBand() {
    assertThat(error(RESULT)).isLessThan(0.04);
    Band band = RESULT.band().orElseThrow();
    assertThat(OMEGA)
        .satisfies(
            all ->
                assertThat(
                        Arrays.stream(all)
                            .filter(w -> band.lower().at(w) <= TRUTH.at(w))
                            .filter(w -> TRUTH.at(w) <= band.upper().at(w))
                            .count())
                    .isGreaterThan(83));
    assertThat(RESULT.warnings()).isEmpty();
    assertThat(RESULT.audit().findings()).extracting(Audit.Finding::name).contains("chi^2");
    assertThat(PROBLEM.data().values()).isEqualTo(problem(0, 1, 1).data().values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "tikhonov", "maxent"})
  void linesAndATotalCountAndUnitsDoNot(String method) {
    Inversion inversion = LIT.inversion(method);
    Result fitted = inversion.apply(problem(3000, 1, 2).withPole(2).withTotal(19000));
    assertThat(fitted.lines().get(0).strength()).isCloseTo(3000, withinPercentage(0.5));
    assertThat(Steps.moment(0, 0, 1e6).apply(fitted).value())
        .isCloseTo(19000, withinPercentage(0.001));
    assertThat(error(fitted)).isLessThan(0.06);
    assertThat(fitted.warnings()).isEmpty();
    Result known = inversion.apply(problem(3000, 1, 2).withKnownLine(2, 3000));
    Result inElectronVolts = inversion.apply(problem(3000, 1e6, 2).withKnownLine(2e6, 3000));
    assertThat(error(known)).isLessThan(0.06);
    assertThat(1e6 * inElectronVolts.response().at(55e6))
        .isCloseTo(known.response().at(55), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"basis", "wavelet", "fridman", "banach", "rational"})
  void aMethodForTablesRefusesItByName(String method) {
    assertThatThrownBy(() -> LIT.inversion(method).apply(PROBLEM))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(method, "euclidean", "no table of L");
  }

  @Test
  void itsIntegralsHaveErrorsAndBounds() {
    Integrals integrals =
        LIT.integrate(List.of(Weight.one().over(0, 60), Formula.weight("exp(-w/37)").over(0, 1e4)))
            .apply(RESULT);
    double[] truths = {below(60), laplace(1.0 / 37)};
    for (int k = 0; k < truths.length; k++) {
      Integral one = integrals.get(k);
      assertThat(one.value()).isCloseTo(truths[k], within(3 * one.error().orElseThrow()));
      assertThat(truths[k]).isBetween(one.bounds().lower(), one.bounds().upper());
      assertThat(one.bounds().kind()).isEqualTo(Bounds.Kind.STATED_ERRORS);
    }
    // The second weight lies between two rows, and is known about as well as they are.
    Bounds tight = integrals.get(1).bounds();
    assertThat(tight.upper() - tight.lower()).isLessThan(2e-3 * truths[1]);
    assertThat(integrals.warnings()).isEmpty();
  }

  @Test
  void aMissingLineIsAMisfitAtSomeTau() {
    Result wrong = LIT.inversion("auto").apply(problem(3000, 1, 1));
    assertThat(wrong.warnings())
        .filteredOn(warning -> warning.code().equals("misfit"))
        .singleElement()
        .satisfies(one -> assertThat(one.message()).contains("tau = ").doesNotContain("sigma"));
    assertThat(wrong.warnings()).extracting(Warning::code).doesNotContain("threshold-low");
    assertThat(Steps.bounds(List.of(Weight.one())).apply(wrong.problem()).get(0).reason())
        .contains("no non-negative response")
        .doesNotContain("sigma");
  }

  /** With an error of 0.1% in every row. */
  private static Problem relative(Interval times, double threshold) {
    double[] tau = times.points(21);
    double[] values = Arrays.stream(tau).map(OwnDataTest::laplace).toArray();
    return Problem.of(
        new Euclidean(
            tau, values, Optional.of(Vectors.scaled(1e-3, values)), new Interval(threshold, 280)),
        threshold);
  }

  @Test
  void lateTimesAreNotTrustedWhereTheyAreBlind() {
    Result late = LIT.inversion("auto").apply(relative(new Interval(0.1, 0.3), THRESHOLD));
    // The whole strength gives 10 errors of the first row where exp(−0.1 x) = 0.01/27, at x = 79.
    assertThat(late.trusted().to()).isBetween(80.0, 105.0);
    assertThat(late.warnings()).extracting(Warning::code).contains("range-unseen");
  }

  @Test
  void aThresholdFarTooLowIsNamed() {
    Result wrong = LIT.inversion("auto").apply(relative(new Interval(0, 0.5), -100));
    assertThat(wrong.warnings())
        .filteredOn(warning -> warning.code().equals("threshold-low"))
        .singleElement()
        .satisfies(one -> assertThat(one.message()).containsPattern("below [12]?[0-9]\\.?[0-9]*,"));
  }

  @Test
  void anyScaleWorksAndReusedArraysAreRefused() {
    Euclidean given = (Euclidean) PROBLEM.data();
    double[] values = Vectors.scaled(1e170, given.values());
    Optional<double[]> errors = given.errors().map(own -> Vectors.scaled(1e170, own));
    Problem huge =
        Problem.of(new Euclidean(given.positions(), values, errors, given.range()), THRESHOLD);
    assertThat(LIT.inversion("auto").apply(huge).response().at(55))
        .isCloseTo(1e170 * RESULT.response().at(55), withinPercentage(0.01));
    values[3] *= 2;
    assertThatThrownBy(() -> LIT.inversion("auto").apply(huge.withPole(1)))
        .hasMessageContainingAll("euclidean", "have changed");
  }

  @Test
  void itIsPlottedAndTabulatedWithNoWordOfATable() throws IOException {
    Tabulation table = Tabulator.standard().apply(RESULT);
    StringBuilder text = new StringBuilder();
    TableWriter.write(table, text);
    assertThat(text).contains("# data: euclidean\n").doesNotContain("sigma", "of L");
    assertThat(Report.of(table).html())
        .contains("Data and fit", "Residuals", "euclidean")
        .doesNotContain("σR", "σI", "sigma_");
    Report.of(table).write(folder.resolve("r.png"));
    assertThat(ImageIO.read(folder.resolve("r.png").toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void itIsStoredAndIntegratesAsBefore() throws IOException {
    Tabulation read = stored(Tabulator.standard().apply(RESULT));
    assertThat(Files.readString(folder.resolve("r.json")))
        .contains("\"formatVersion\" : 3")
        .doesNotContain("sigma");
    assertThat(read.result().problem().data().positions()).isEqualTo(PROBLEM.data().positions());
    List<Weight> whole = List.of(Formula.weight("w").over(0, Double.POSITIVE_INFINITY));
    Integral live = Steps.integrateWithoutBounds(whole).apply(RESULT).get(0);
    Integral again = Steps.integrate(whole).apply(read.result()).get(0);
    assertThat(again.value()).isCloseTo(live.value(), withinPercentage(1e-6));
    assertThat(again.error().orElseThrow())
        .isCloseTo(live.error().orElseThrow(), withinPercentage(0.1));
    assertThat(again.bounds().reason()).contains("only the name of its kernel");
    assertThat(Report.of(read).html()).contains("Data and fit");
    assertThatThrownBy(() -> LIT.inversion("auto").apply(read.result().problem()))
        .hasMessageContainingAll("euclidean", "Problem.withData");
    assertThat(Steps.bounds(whole).apply(read.result().problem().withData(PROBLEM.data())))
        .isEqualTo(Steps.bounds(whole).apply(PROBLEM));
  }

  @Test
  void itIsResampledSummedAndPutInASeries() throws IOException {
    Result resampled = LIT.inversion("tikhonov").withNoiseBand(16, 1).apply(problem(0, 1, 3));
    // The row at τ = 0 is the total, to 1.6.
    assertThat(Steps.moment(0, 0, 1e6).apply(resampled).error().orElseThrow()).isBetween(0.6, 4.0);
    Transform table =
        Lorentz.ofResponse(TRUTH, THRESHOLD, 900, new Interval(0, 300).points(61), 20);
    Result ofTable =
        LIT.inversion("auto")
            .apply(Problem.of(table.withErrors(Vectors.scaled(1e-3, table.values())), THRESHOLD));
    Result sum = Steps.sum().apply(List.of(RESULT, ofTable));
    Integral live = Steps.integrate(List.of(Weight.one().over(0, 60))).apply(sum).get(0);
    assertThat(2 * below(60)).isBetween(live.bounds().lower(), live.bounds().upper());
    assertThat(live.value()).isCloseTo(2 * below(60), withinPercentage(1));
    assertThat(stored(Tabulator.standard().apply(sum)).result().response().at(55))
        .isCloseTo(2 * TRUTH.at(55), withinPercentage(3));
    assertThat(LIT.audit().apply(sum).audit()).isEqualTo(sum.audit());
    Result last = Steps.series().apply(List.of(resampled, RESULT)).result();
    assertThat(last.band().orElseThrow().upper().at(55))
        .isGreaterThan(RESULT.band().orElseThrow().upper().at(55));
  }
}
