package org.litinversion.validation.regularised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** What holds for every method that scans a regularisation on a mesh. */
abstract class ScanningMethodTest {
  private static final double WIDTH = 10;
  private static final double[] SIGMA_R = new Interval(-20, 120).points(141);
  static final double[] OMEGA = new Interval(0.5, 100).points(200);

  /** Its integral is Γ(5/2) · 10 + Γ(9) · 5/8⁵. */
  static final Response TRUTH =
      x ->
          Math.pow(x / 10, 1.5) * Math.exp(-x / 10) + Math.pow(x / 5, 8) * Math.exp(-x / 5) / 32768;

  private static final double TOTAL = 7.5 * Math.sqrt(Math.PI) + 40320 * 5.0 / 32768;
  static final Transform EXACT = transform(TRUTH, SIGMA_R, WIDTH);
  static final Transform NOISY = noisy(EXACT, 1e-3);

  private final Supplier<InversionMethod> fresh;
  private final InversionMethod method;
  private final String parameter;

  ScanningMethodTest(Supplier<InversionMethod> fresh, String parameter) {
    this.fresh = fresh;
    this.parameter = parameter;
    method = fresh.get();
  }

  void assertExactDataWithin(double bound) {
    assertThat(error(invert(problem(EXACT)))).isLessThan(bound);
  }

  @Test
  void needsNoExponent() {
    assertThat(error(invert(Problem.of(EXACT, 0)))).isLessThan(1e-2);
  }

  @Test
  void risesWithTheGivenExponent() {
    Response response = invert(problem(NOISY)).continuum();
    assertThat(response.at(4e-10) / response.at(1e-10)).isCloseTo(8, withinPercentage(1));
    assertThat(response.at(-1e-10)).isZero();
  }

  void assertRuleCopes(String rule, double bound, double noise) {
    Solution solution = invert(problem(NOISY), Options.of("rule", rule));
    assertThat(error(solution)).isLessThan(bound);
    assertThat(Arrays.stream(solution.continuum().at(OMEGA)).min().orElseThrow()).isNotNegative();
    Scan.Candidate chosen = chosen(solution);
    assertThat(chosen.misfit()).isCloseTo(noise, withinPercentage(30));
    assertThat(solution.settings())
        .contains(new Setting("rule", rule, "set by hand"))
        .anyMatch(s -> s.name().equals(parameter) && s.value().equals("" + chosen.value()));
    Solution repeated = invert(problem(NOISY), solution.repeatOptions().orElseThrow());
    assertThat(distance(repeated.continuum(), solution.continuum())).isLessThan(1e-8);
  }

  @Test
  void findsTheContinuumBeneathAComb() {
    List<Line> comb =
        IntStream.range(0, 40)
            .mapToDouble(k -> k + 0.5)
            .mapToObj(k -> Line.of(0.8 * k * k, 1.6 * k * TRUTH.at(0.8 * k * k)))
            .toList();
    assertThat(error(invert(problem(Lorentz.ofLines(comb, SIGMA_R, WIDTH))))).isLessThan(0.1);
  }

  @Test
  void fitsPolesAndSubtractsKnownLines() {
    double[] values = EXACT.values();
    List<Line> lines = List.of(Line.of(-4, 2), Line.of(-12, 0.5), Line.of(30, 3));
    Vectors.addScaled(values, 1, Lorentz.ofLines(lines, SIGMA_R, WIDTH).values());
    Solution solution =
        invert(problem(EXACT.withValues(values)).withPole(-4).withPole(-12).withKnownLine(30, 3));
    assertThat(solution.lines()).extracting(Line::energy).containsExactly(-4.0, -12.0);
    assertThat(solution.lines().get(0).strength()).isCloseTo(2, within(2e-3));
    assertThat(solution.lines().get(1).strength()).isCloseTo(0.5, within(2e-3));
    assertThat(error(solution)).isLessThan(1e-2);
  }

  @Test
  void recoversASignedResponseAndANegativePole() {
    Response wave = x -> TRUTH.at(x) * (25 - x) / 25;
    double[] values = transform(wave, SIGMA_R, WIDTH).values();
    Vectors.addScaled(
        values, 1, Lorentz.ofLines(List.of(Line.of(-6, -1)), SIGMA_R, WIDTH).values());
    Solution solution = invert(problem(EXACT.withValues(values)).withPole(-6).asSigned());
    assertThat(distance(solution.continuum(), wave)).isLessThan(1e-2);
    assertThat(solution.lines().get(0).strength()).isCloseTo(-1, within(2e-3));
  }

  @Test
  void failsClearlyOnANegativeTransformThatIsNotSigned() {
    Problem negative = problem(EXACT.withValues(Vectors.scaled(-1, EXACT.values())));
    assertThatThrownBy(() -> invert(negative))
        .isInstanceOf(InversionException.class)
        .hasMessageContaining("signed");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.2})
  void holdsAKnownTotal(double factor) {
    // Strength beyond what the data show has to go into the far tail.
    Solution solution = invert(problem(NOISY).withTotal(factor * TOTAL));
    Grid grid =
        Grid.adaptedTo(solution.continuum(), Grid.edges(new Interval(0, 120), 2, solution.end()));
    assertThat(grid.integrate(solution.continuum()))
        .isCloseTo(factor * TOTAL, withinPercentage(0.01));
    assertThat(error(solution)).isLessThan(0.05);
  }

  @Test
  void joinsWidthsThatEachCoverHalfTheRange() {
    Transform low = transform(TRUTH, new Interval(-20, 25).points(60), 5);
    Transform high = transform(TRUTH, new Interval(25, 120).points(90), 12);
    assertThat(error(invert(problem(Transform.join(List.of(low, high)))))).isLessThan(1e-2);
  }

  void assertCovarianceDiscounts(double size, double length) {
    double[] values = noisy(EXACT, 1e-5).values();
    double[] shared = new double[values.length];
    Arrays.setAll(shared, i -> size * EXACT.value(i) * Math.sin(SIGMA_R[i] / length));
    double[][] covariance = new double[values.length][];
    for (int i = 0; i < values.length; i++) {
      covariance[i] = Vectors.scaled(shared[i], shared);
      covariance[i][i] += Math.pow(1e-5 * EXACT.value(i), 2);
    }
    Vectors.addScaled(values, 1, shared);
    Transform data = EXACT.withValues(values);
    assertThat(error(invert(problem(data.withCovariance(covariance))))).isLessThan(0.01);
    assertThat(error(invert(problem(data)))).isGreaterThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({"1e100, 1", "1e-100, 1", "1, 197.327", "3e-7, 1e-6"})
  void isTheSameInAnyUnits(double factor, double unit) {
    for (Transform data : List.of(EXACT, noisy(EXACT, 1e-6), NOISY)) {
      Transform scaled =
          Transform.of(
              Vectors.scaled(unit, SIGMA_R), unit * WIDTH, Vectors.scaled(factor, data.values()));
      Response response = invert(problem(scaled).withPole(-5 * unit)).continuum();
      Response expected = invert(problem(data).withPole(-5)).continuum();
      assertThat(distance(x -> response.at(unit * x) / factor / unit, expected)).isLessThan(1e-6);
    }
  }

  @Test
  void aRememberedFactorisationChangesNothing() {
    double[] errors = Vectors.scaled(1e-3, EXACT.values());
    invert(problem(EXACT.withErrors(errors)));
    Problem second = problem(NOISY.withErrors(errors));
    Solution first = fresh.get().invert(second, Options.none(), Progress.none());
    assertThat(invert(second).continuum().at(OMEGA)).isEqualTo(first.continuum().at(OMEGA));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 20_000})
  void takesFewRowsOrMany(int rows) {
    Transform data = transform(TRUTH, new Interval(-20, 120).points(rows), WIDTH);
    assertThat(error(invert(problem(noisy(data, 1e-4))))).isLessThan(0.05);
  }

  @Test
  void aLargerWeightByHandFitsLessClosely() {
    Scan.Candidate weak = chosen(invert(problem(EXACT), Options.of(parameter, 3e-6)));
    Scan.Candidate strong = chosen(invert(problem(EXACT), Options.of(parameter, 0.02)));
    assertThat(weak.value()).isEqualTo(3e-6);
    assertThat(strong.misfit()).isGreaterThan(10 * weak.misfit());
  }

  @Test
  void warnsOfTooFewIntervals() {
    assertThat(invert(problem(NOISY), Options.of("intervals", 8)).warnings())
        .extracting(Warning::code)
        .containsExactly("coarse-mesh");
    assertThat(invert(problem(NOISY)).warnings()).isEmpty();
  }

  void assertRefusedBesideAValue(String rule) {
    assertThatThrownBy(() -> invert(problem(NOISY), Options.of(parameter, 1e-4).with("rule", rule)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("rule has no effect");
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Double> shares = new ArrayList<>();
    method.invert(problem(NOISY), Options.none(), Progress.of(shares::add, () -> false));
    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
    shares.clear();
    Progress impatient = Progress.of(shares::add, () -> shares.stream().anyMatch(s -> s > 0.55));
    assertThatThrownBy(() -> method.invert(problem(NOISY), Options.none(), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).allMatch(share -> share < 0.6);
  }

  Solution invert(Problem problem) {
    return invert(problem, Options.none());
  }

  Solution invert(Problem problem, Options options) {
    options.check(method);
    return method.invert(problem, options, Progress.none());
  }

  static Scan.Candidate chosen(Solution solution) {
    var chosen =
        solution.scan().orElseThrow().candidates().stream().filter(Scan.Candidate::chosen).toList();
    assertThat(chosen).hasSize(1);
    return chosen.get(0);
  }

  static Problem problem(Transform data) {
    return Problem.of(data, 0).withThresholdExponent(1.5);
  }

  private static Transform transform(Response response, double[] sigmaR, double sigmaI) {
    return Lorentz.ofResponse(response, 0, 1000, sigmaR, sigmaI);
  }

  private static Transform noisy(Transform data, double size) {
    Random random = new Random(1);
    return data.withValues(
        Arrays.stream(data.values()).map(l -> l * (1 + size * random.nextGaussian())).toArray());
  }

  static double error(Solution solution) {
    return distance(solution.continuum(), TRUTH);
  }

  static double distance(Response actual, Response expected) {
    return Vectors.relativeDistance(actual.at(OMEGA), expected.at(OMEGA));
  }
}
