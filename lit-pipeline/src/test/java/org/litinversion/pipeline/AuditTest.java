package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;

/** Methods that are wrong on purpose, beside the same method when it is right. */
class AuditTest {
  /** The strength of R = ω exp(−ω/4), and its mean energy. */
  private static final double TOTAL = 16;

  private static final double MEAN = 8;
  private static final Line LEVEL = Line.of(-3, 2);

  /** R as 30 Gauss-Laguerre lines, and a level. */
  private static final Problem SPECTRUM =
      Sampling.of(
              Spectrum.ofLines(
                  Stream.concat(
                          Stream.of(LEVEL),
                          Spectrum.ofLanczos(
                              IntStream.range(0, 30).mapToDouble(n -> 8 * (n + 1)).toArray(),
                              IntStream.range(0, 30)
                                  .mapToDouble(n -> 4 * Math.sqrt((n + 1) * (n + 2.0)))
                                  .toArray())
                              .times(TOTAL)
                              .lines()
                              .stream())
                      .toList()))
          .withThreshold(0)
          .problem();

  private static Result fromLines(
      Response response, List<Line> lines, UnaryOperator<Solution> more) {
    InversionMethod method =
        new Stubs.Named("lines") {
          @Override
          public boolean usesSpectrum() {
            return true;
          }

          @Override
          public Solution invert(Problem problem, Options options, Progress progress) {
            return more.apply(
                Solution.of(response, new Interval(0, 300))
                    .withLines(lines)
                    .withSpectrum(problem.spectrum().orElseThrow()));
          }
        };
    return Lit.create().inversion(method).apply(SPECTRUM);
  }

  /** Draws that differ from a response by waves of some relative size. */
  private static Band band(Response centre, double size, List<Line> lines) {
    Random random = new Random(2);
    List<Band.Draw> draws = new ArrayList<>();
    for (int k = 0; k < 48; k++) {
      double[] amounts = random.doubles(12, -0.6, 0.6).toArray();
      Response wave =
          x -> IntStream.range(0, 12).mapToDouble(j -> amounts[j] * Math.cos(j * x / 12)).sum();
      draws.add(new Band.Draw(x -> centre.at(x) * (1 + size * wave.at(x)), lines));
    }
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        x -> (1 - 2 * size) * centre.at(x),
        x -> (1 + 2 * size) * centre.at(x),
        draws);
  }

  private static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  private static List<String> failed(Result result) {
    return result.audit().contradictions().stream().map(Audit.Finding::name).toList();
  }

  private static Problem noisy(double share, long seed) {
    Transform exact = Stubs.problem().transform();
    Random random = new Random(seed);
    return Problem.of(
        exact
            .withValues(
                Arrays.stream(exact.values())
                    .map(v -> v * (1 + share * random.nextGaussian()))
                    .toArray())
            .withErrors(Vectors.scaled(share, exact.values())),
        0);
  }

  @Test
  void theTrueResponseOfASpectrumPassesWithItsTotalAndFirstMoment() {
    Result result = fromLines(Stubs.TRUTH, List.of(LEVEL), s -> s);
    assertThat(result.warnings()).isEmpty();
    assertThat(failed(result)).isEmpty();
    assertThat(result.audit().finding("total").orElseThrow().value())
        .isCloseTo(TOTAL + 2, within(1e-9));
    assertThat(result.audit().finding("first moment").orElseThrow().expected())
        .isCloseTo(TOTAL * MEAN - 6, within(1e-9));
  }

  @Test
  void aLostLineIsFound() {
    Result result = fromLines(Stubs.TRUTH, List.of(), s -> s);
    assertThat(failed(result)).contains("total");
    assertThat(codes(result)).containsExactly("spectrum-mismatch");
    assertThat(result.warnings().get(0).message()).contains("total is 16", "give 18", "the poles");
    assertThat(Steps.integrate(List.of(Weight.one().over(-10, 300))).apply(result).warnings())
        .extracting(Warning::code)
        .containsExactly("direct-mismatch");
  }

  @Test
  void aShiftedCurveIsFoundByItsFirstMoment() {
    Result result = fromLines(x -> Stubs.TRUTH.at(Math.max(0, x - 0.5)), List.of(LEVEL), s -> s);
    assertThat(failed(result)).contains("first moment").doesNotContain("total");
    assertThat(codes(result)).containsExactly("spectrum-mismatch");
  }

  @Test
  void aWrongShapeWithTheRightMomentsIsFoundByItsRunningSum() {
    Response narrow = x -> TOTAL * Math.exp(-Math.pow(x - MEAN, 2) / 8) / Math.sqrt(8 * Math.PI);
    Result result = fromLines(narrow, List.of(LEVEL), s -> s);
    assertThat(failed(result)).isNotEmpty().allMatch(name -> name.startsWith("running sum"));
    assertThat(codes(result)).containsExactly("spectrum-mismatch");
  }

  @Test
  void aSmallErrorIsAFaultOnlyWhereTheBandDeniesIt() {
    Response off = x -> 1.01 * Stubs.TRUTH.at(x);
    List<Line> level = List.of(LEVEL);
    assertThat(codes(fromLines(off, level, s -> s.withBand(band(off, 1e-5, level)))))
        .containsExactly("band-too-tight");
    assertThat(codes(fromLines(off, level, s -> s.withBand(band(off, 2e-2, level))))).isEmpty();
  }

  @Test
  void theTruthHasTheChiSquaredOfItsDirectionsOverManySeeds() {
    double ratios = 0;
    for (int seed = 0; seed < 40; seed++) {
      Result result = Stubs.giving(Stubs.TRUTH).apply(noisy(Math.pow(10, -2 - seed % 4), seed));
      assertThat(result.warnings()).isEmpty();
      Audit.Finding chi = result.audit().finding("chi^2").orElseThrow();
      ratios += chi.value() / chi.expected();
    }
    assertThat(ratios / 40).isCloseTo(1, within(0.15));
  }

  @Test
  void aShiftFarBelowAThousandthOfTheRowsIsFoundIfTheirErrorsAreSmaller() {
    Result result = Stubs.giving(x -> Stubs.TRUTH.at(Math.max(0, x - 1e-3))).apply(noisy(1e-5, 1));
    assertThat(result.misfit()).isLessThan(2e-4);
    assertThat(failed(result)).contains("chi^2");
    assertThat(codes(result)).containsExactly("misfit");
  }

  @Test
  void aWeakLostLineIsFoundThoughEachRowIsWithinThreeErrors() {
    Problem plain = noisy(1e-3, 2);
    double[] values = plain.transform().values();
    Vectors.addScaled(
        values, 1, Lorentz.ofLines(List.of(Line.of(20, 0.018)), Stubs.SIGMA_R, 5).values());
    Result result =
        Stubs.giving(Stubs.TRUTH).apply(plain.withTransform(plain.transform().withValues(values)));
    assertThat(failed(result)).containsExactly("chi^2");
    assertThat(codes(result)).startsWith("misfit");
    assertThat(result.warnings().get(0).message()).contains("chi^2", "missing from the poles");
  }

  @Test
  void aBandFarBelowTheNoiseIsFound() {
    DoubleFunction<Result> withBand =
        size ->
            Lit.create()
                .inversion(
                    Stubs.method(
                        "banded",
                        p ->
                            Stubs.solution(Stubs.TRUTH)
                                .withBand(band(Stubs.TRUTH, size, List.of()))))
                .apply(noisy(1e-3, 3));
    assertThat(codes(withBand.apply(5e-3))).isEmpty();
    assertThat(codes(withBand.apply(2e-5))).containsExactly("band-too-tight");
  }

  @Test
  void aMethodCannotEscapeByClaimingLinesThatAreNotTheTables() {
    Spectrum claimed = Spectrum.ofLines(new double[] {4, 12}, new double[] {1, 1});
    InversionMethod method =
        Stubs.method(
            "claims", p -> Stubs.solution(x -> 0).withLines(claimed.lines()).withSpectrum(claimed));
    assertThat(codes(Lit.create().inversion(method).apply(noisy(1e-3, 4)))).contains("misfit");
  }

  @Test
  void aResultThatWasMadeByHandCanBeAuditedOnceOrTwice() {
    Result right = fromLines(Stubs.TRUTH, List.of(LEVEL), s -> s);
    Result wrong =
        Result.of(
            "hand", SPECTRUM, right.solution().withLines(List.of()), right.backTransform(), 0);
    assertThat(wrong.audit()).isEqualTo(Audit.NONE);
    assertThat(codes(Steps.audit().then(Steps.audit()).apply(wrong)))
        .containsExactly("spectrum-mismatch");
    assertThat(failed(Steps.sum().apply(List.of(right, Steps.audit().apply(wrong)))))
        .contains("part 2: total");
  }

  @Test
  void aMaskedRowNeitherFailsTheAuditNorMutesIt() {
    Transform data = noisy(1e-3, 5).transform();
    double[] values = data.values();
    double[] errors = data.errors().orElseThrow();
    values[40] = -999;
    errors[40] = 1e30;
    Problem masked = Problem.of(data.withValues(values).withErrors(errors), 0);
    Result right = Stubs.giving(Stubs.TRUTH).apply(masked);
    assertThat(codes(right)).isEmpty();
    assertThat(right.misfit()).isCloseTo(1e-3, withinPercentage(20));
    assertThat(codes(Stubs.giving(x -> 1.05 * Stubs.TRUTH.at(x)).apply(masked)))
        .containsExactly("misfit", "strength-lost");
  }
}
