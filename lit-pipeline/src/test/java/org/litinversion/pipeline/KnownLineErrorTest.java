package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.diagnosis.Normals;

/** The error of a known line, with a method whose answer is linear in that line's strength. */
class KnownLineErrorTest {
  private static final double STRENGTH = 5;
  private static final double ERROR = 0.1;

  /** Of strength 1. It takes up whatever the known line lacks. */
  private static final Response LEAK = omega -> Math.exp(-omega);

  private static Problem problem(double energy, double strength) {
    Transform exact = Stubs.problem().transform();
    double[] values = exact.values();
    Vectors.addScaled(values, strength, exact.ofLine(energy));
    return Problem.of(exact.withValues(values).withErrors(Vectors.scaled(1e-4, exact.values())), 0);
  }

  private static void requireKnownLine(Problem problem) {
    if (problem.knownLines().isEmpty()) {
      throw new InvalidInputException("this method fits no poles");
    }
  }

  /** With a band of its own if that has a width. */
  private static Inversion leaking(double share) {
    return Lit.create()
        .inversion(
            Stubs.method(
                "leaks",
                problem -> {
                  requireKnownLine(problem);
                  double lacking = STRENGTH - problem.knownLines().get(0).strength();
                  Response curve = omega -> Stubs.TRUTH.at(omega) + lacking * LEAK.at(omega);
                  DoubleFunction<Response> off =
                      z -> omega -> curve.at(omega) + share * z * Stubs.TRUTH.at(omega);
                  List<Band.Draw> draws =
                      Arrays.stream(Normals.standard(40, 1, 5)[0])
                          .mapToObj(z -> new Band.Draw(off.apply(z), List.of()))
                          .toList();
                  return share == 0
                      ? Stubs.solution(curve)
                      : Stubs.solution(curve)
                          .withBand(
                              new Band(
                                  Band.Kind.NOISE_AND_BIAS,
                                  off.apply(-Normal.Z95),
                                  off.apply(Normal.Z95),
                                  draws));
                }));
  }

  @Test
  void itAddsInQuadratureAndCancelsInTheTotal() {
    Result result =
        Steps.subtractLine(-2, STRENGTH, ERROR).then(leaking(0.01)).apply(problem(-2, STRENGTH));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.lines()).containsExactly(Line.of(-2, STRENGTH).withError(ERROR));
    assertThat(result.band().orElseThrow().upper().at(1) - result.response().at(1))
        .isCloseTo(Normal.Z95 * Math.hypot(0.01 * Math.exp(-0.25), ERROR / Math.E), within(1e-12));
    double[] errors =
        Steps.integrateWithoutBounds(
                List.of(
                    Weight.one().over(-3, -1),
                    Weight.one().over(0, 400),
                    Weight.one().over(-3, 400)))
            .apply(result)
            .all()
            .stream()
            .mapToDouble(one -> one.error().orElseThrow())
            .toArray();
    assertThat(errors)
        .containsExactly(new double[] {ERROR, Math.hypot(ERROR, 0.16), 0.16}, within(2e-3));
  }

  /** Like the leaking one, but it also fits the line, to 5 ± 0.075. */
  private static Inversion measuring(Band.Kind kind) {
    Solution open =
        Stubs.solution(Stubs.TRUTH)
            .withLines(List.of(Line.of(-2, STRENGTH).withError(0.075)))
            .withBand(new Band(kind, Stubs.TRUTH, Stubs.TRUTH, List.of()));
    InversionMethod leaks = leaking(0.01).method();
    return Lit.create()
        .inversion(
            Stubs.method(
                "measures",
                problem ->
                    problem.poles().isEmpty()
                        ? leaks.invert(problem, Options.none(), Progress.none())
                        : open));
  }

  private static Result stated(double strength, Band.Kind kind) {
    return Steps.subtractLine(-2, strength, ERROR)
        .then(measuring(kind))
        .apply(problem(-2, STRENGTH));
  }

  /** Errors of 0.1 and 0.075 have the weights 0.36 and 0.64, and leave one of 0.06. */
  @Test
  void theStatedStrengthAndThatOfTheDataAreAveragedByTheirErrors() {
    Result result = stated(5.1, Band.Kind.NOISE_AND_BIAS);
    assertThat(result.problem().knownLines()).containsExactly(Line.of(-2, 5.1).withError(ERROR));
    assertThat(result.response().at(1))
        .isCloseTo(Stubs.TRUTH.at(1) - 0.036 / Math.E, within(1e-12));
    Result twice = Steps.sum().apply(List.of(result, result));
    for (int factor = 1; factor <= 2; factor++) {
      Result one = factor == 1 ? result : twice;
      assertThat(one.lines()).hasSize(1);
      assertThat(one.lines().get(0).strength()).isCloseTo(factor * 5.036, within(1e-12));
      assertThat(one.lines().get(0).error().orElseThrow()).isCloseTo(factor * 0.06, within(1e-12));
      Integral line =
          Steps.integrateWithoutBounds(List.of(Weight.one().over(-3, -1))).apply(one).get(0);
      assertThat(line.value()).isCloseTo(factor * 5.036, within(1e-12));
      assertThat(line.error().orElseThrow()).isCloseTo(factor * 0.06, within(1e-9));
    }
  }

  @Test
  void theStatedStrengthStaysIfTheDataContradictItOrTheirErrorLacksTheBias() {
    Result apart = stated(5.6, Band.Kind.NOISE_AND_BIAS);
    assertThat(apart.lines()).containsExactly(Line.of(-2, 5.6).withError(ERROR));
    assertThat(apart.warnings()).extracting(Warning::code).contains("line-mismatch");
    assertThat(stated(5.1, Band.Kind.NOISE_ONLY).lines())
        .containsExactly(Line.of(-2, 5.1).withError(ERROR));
  }

  @Test
  void aMethodWithNoBandGetsOneThatSaysWhatItLacks() {
    Result result =
        Steps.subtractLine(-2, STRENGTH, ERROR).then(leaking(0)).apply(problem(-2, STRENGTH));
    assertThat(result.warnings()).extracting(Warning::code).contains("band-of-lines-only");
    assertThat(result.response().at(1) - result.band().orElseThrow().lower().at(1))
        .isCloseTo(Normal.Z95 * ERROR / Math.E, within(1e-12));
  }

  /** The second lies in the continuum, and the third has a negative strength. */
  @ParameterizedTest
  @ValueSource(doubles = {-2, 10, -4})
  void theBoundsHoldTheTruthThoughTheStrengthIsOffByItsError(double energy) {
    double strength = energy == -4 ? -0.5 : STRENGTH;
    Problem problem = problem(energy, strength);
    List<Weight> weights = List.of(Weight.one().over(0, 4), Weight.one().over(-5, 40));
    double[] truths = {16 * (1 - 2 / Math.E), strength + 16 * (1 - 11 * Math.exp(-10))};
    List<Bounds> bounds =
        Steps.subtractLine(energy, strength + ERROR, ERROR)
            .then(Steps.bounds(weights))
            .apply(problem);
    List<Bounds> fitted =
        Steps.bounds(weights)
            .apply(problem.withKnownLine(energy, strength - 1).withPole(Math.nextUp(energy)));
    for (int k = 0; k < truths.length; k++) {
      assertThat(bounds.get(k).kind()).isEqualTo(Bounds.Kind.STATED_ERRORS);
      assertThat(truths[k]).isBetween(bounds.get(k).lower(), bounds.get(k).upper());
      // Knowing the line roughly is about as good as leaving it free, or better.
      assertThat(bounds.get(k).upper() - bounds.get(k).lower())
          .isLessThan(1.1 * (fitted.get(k).upper() - fitted.get(k).lower()));
    }
  }

  @Test
  void withoutItsErrorThatStrengthFitsNoResponse() {
    assertThat(
            Steps.subtractLine(-2, STRENGTH + 3 * ERROR)
                .then(Steps.bounds(List.of(Weight.one())))
                .apply(problem(-2, STRENGTH))
                .get(0)
                .kind())
        .isEqualTo(Bounds.Kind.NO_FIT);
  }

  @Test
  void aSumKeepsItBesideAnExactLine() {
    Problem problem = problem(-2, STRENGTH);
    Result sum =
        Steps.sum(2, 1)
            .apply(
                List.of(
                    Steps.subtractLine(-2, STRENGTH, ERROR).then(leaking(0.01)).apply(problem),
                    Steps.subtractLine(-2, STRENGTH).then(leaking(0.01)).apply(problem)));
    assertThat(sum.lines()).containsExactly(Line.of(-2, 3 * STRENGTH).withError(2 * ERROR));
  }

  @Test
  void aStrengthThatGivesNoResultIsNamed() {
    Inversion picky =
        Lit.create()
            .inversion(
                Stubs.method(
                    "picky",
                    problem -> {
                      requireKnownLine(problem);
                      if (problem.knownLines().get(0).strength() > 5.5) {
                        throw new InversionException("too strong");
                      }
                      return Stubs.solution(Stubs.TRUTH);
                    }));
    assertThatThrownBy(
            () -> Steps.subtractLine(-2, STRENGTH, 1).then(picky).apply(problem(-2, STRENGTH)))
        .hasMessageContainingAll("known line at -2.0", "strength of 6", "too strong");
  }

  /** R changes by the square of the line's departure, so every run lies above the centre. */
  @Test
  void aChangeThatIsNotMonotonicWidensTheBandToBothSides() {
    Inversion bent =
        Lit.create()
            .inversion(
                Stubs.method(
                    "bent",
                    problem -> {
                      double off =
                          problem.knownLines().stream()
                              .mapToDouble(line -> line.strength() - STRENGTH)
                              .sum();
                      return Stubs.solution(x -> Stubs.TRUTH.at(x) + off * off)
                          .withLines(
                              problem.poles().stream().map(e -> Line.of(e, STRENGTH)).toList());
                    }));
    Result result = Steps.subtractLine(-2, STRENGTH, ERROR).then(bent).apply(problem(-2, STRENGTH));
    assertThat(result.response().at(3) - result.band().orElseThrow().lower().at(3))
        .isCloseTo(Math.pow(Normal.Z95 * ERROR, 2), within(1e-12));
  }
}
