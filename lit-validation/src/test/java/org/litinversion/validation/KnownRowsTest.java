package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.LineFit;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.internal.rows.GammaPeak;
import org.litinversion.validation.internal.rows.ImpurityChain;

/** Correlators and Chebyshev moments against their known answers. */
class KnownRowsTest {
  private static final Lit LIT = Lit.create();
  private static final GammaPeak PEAK = new GammaPeak(1, 2);
  private static final double[] TAU = new Interval(0, 1).points(41);
  private static final ImpurityChain CHAIN = new ImpurityChain(5, 20, -12);
  private static final Interval WIDE = new Interval(0, 90);

  private static double error(Result result, Response truth, double end) {
    double[] omega = new Interval(result.problem().threshold(), end).points(300);
    return Vectors.relativeDistance(result.response().at(omega), truth.at(omega));
  }

  private static Result auto(Data data) {
    return LIT.inversion("auto").apply(Problem.of(data, 5).withThresholdExponent(0.5));
  }

  private static ChebyshevMoments noisy(ChebyshevMoments exact, double noise) {
    Random random = new Random(2);
    return exact
        .withValues(
            Arrays.stream(exact.values()).map(v -> v + noise * random.nextGaussian()).toArray())
        .withErrors(Arrays.stream(exact.values()).map(v -> noise).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, false, 0.004",
    "auto, true, 0.015",
    "tikhonov, false, 0.005",
    "tikhonov, true, 0.02",
    "maxent, false, 0.008",
    "maxent, true, 0.03"
  })
  void aCorrelatorGivesItsPeakAndTrueBounds(String method, boolean thermal, double most) {
    Data data = thermal ? PEAK.thermal(2, TAU, 1e-5) : PEAK.laplace(TAU, 1e-5);
    Result result =
        LIT.inversion(method).apply(Problem.of(data, 1).withThresholdExponent(2).withTotal(1));
    assertThat(error(result, PEAK, 25)).isLessThan(most);
    assertThat(result.warnings()).isEmpty();
    Bounds bounds =
        LIT.integrate(List.of(Weight.one().over(1, 12))).apply(result).all().get(0).bounds();
    assertThat(PEAK.strengthBelow(12)).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isLessThan(0.3);
  }

  @Test
  void twoResultsOfACorrelatorJoin() {
    Problem problem = Problem.of(PEAK.laplace(TAU, 1e-5), 1).withThresholdExponent(2);
    Result low = LIT.inversion("maxent").apply(problem);
    Result high = LIT.inversion("tikhonov").apply(problem);
    Result joined =
        Steps.join(LIT.inversion("maxent"), LIT.inversion("tikhonov"), new Interval(5, 7))
            .apply(problem);
    assertThat(joined.misfit()).isLessThan(0.01);
    assertThat(joined.response().at(3)).isEqualTo(low.response().at(3));
    assertThat(joined.response().at(12)).isEqualTo(high.response().at(12));
  }

  @ParameterizedTest
  @CsvSource({
    "40, 200, 0, 90, true, 1.2e-8",
    "40, 200, 1e-4, 90, true, 0.005",
    "200, 100, 0, 90, true, 1.2e-8",
    "200, 16, 0, 85, false, 0.0025",
    "200, 60, 1e-3, 85, false, 0.01"
  })
  void momentsTakeTheRouteThatSuitsThem(
      int sites, int count, double noise, double end, boolean spectrum, double most) {
    ChebyshevMoments exact = CHAIN.moments(new Interval(0, end), sites, count);
    Result result = auto(noise > 0 ? noisy(exact, noise) : exact);
    assertThat(result.problem().spectrum().isPresent()).isEqualTo(spectrum);
    assertThat(error(result, CHAIN, 80)).isLessThan(most);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aChannelThatIsTriedStaysOnTheInterval() {
    Response truth =
        x ->
            Math.sqrt(x)
                * (Math.exp(-Math.pow((x - 15) / 8, 2))
                    + 0.4 / Math.pow(1 + Math.pow((x - 50) / 12, 2), 2))
                * Math.exp(-x / 80);
    Grid rule = Grid.gaussLegendre(0, Math.sqrt(294), 400);
    double[] moments =
        IntStream.range(0, 40)
            .mapToDouble(
                n ->
                    rule.integrate(
                        k ->
                            2
                                * k
                                * truth.at(k * k)
                                * Math.cos(n * Math.acos((k * k + 5) / 150 - 1))))
            .toArray();
    Result result = auto(ChebyshevMoments.of(new Interval(0, 300), moments));
    assertThat(error(result, omega -> truth.at(omega - 5), 120)).isLessThan(0.007);
  }

  @Test
  void theLinesOfAPlainChainLieWithinTheirErrors() {
    ChebyshevMoments exact = new ImpurityChain(5, 20, 0).moments(WIDE, 6, 60);
    for (ChebyshevMoments data : List.of(exact, noisy(exact, 1e-3))) {
      LineFit fit = Steps.momentLines().apply(data);
      assertThat(fit.lines()).hasSize(6);
      assertThat(fit.warnings()).isEmpty();
      for (int k = 0; k < 6; k++) {
        FittedLine line = fit.lines().get(k);
        double angle = (k + 1) * Math.PI / 7;
        assertThat(line.energyError()).isLessThan(data.hasStatedErrors() ? 0.02 : 1e-11);
        assertThat(line.energy())
            .isCloseTo(45 - 40 * Math.cos(angle), within(4 * line.energyError()));
        assertThat(line.strength())
            .isCloseTo(2 * Math.pow(Math.sin(angle), 2) / 7, within(4 * line.strengthError()));
      }
    }
  }

  @Test
  void theNodesOfAContinuumAreNotCalledLines() {
    assertThat(Steps.momentLines().apply(CHAIN.moments(WIDE, 200, 40)).warnings())
        .extracting(Warning::code)
        .containsExactly("lines-unresolved");
  }

  @Test
  void momentsOnTooShortAnIntervalAreRefused() {
    assertThatThrownBy(() -> auto(CHAIN.moments(new Interval(0, 84), 40, 100)))
        .hasMessageContaining("no non-negative response on the interval");
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 200})
  void dampedMomentsAreNamed(int count) {
    ChebyshevMoments exact = CHAIN.moments(WIDE, 40, count);
    double[] damped = exact.values();
    double step = Math.PI / (count + 1);
    Arrays.setAll(
        damped,
        n ->
            damped[n]
                * ((count - n + 1) * Math.cos(n * step) + Math.sin(n * step) / Math.tan(step))
                / (count + 1));
    assertThat(auto(exact.withValues(damped)).warnings())
        .extracting(Warning::code)
        .contains("moments-mismatch");
  }

  /**
   * R = (1 − ω²)² on the interval from −1.2 to 1.2. Damping moves next to nothing past such edges.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dampingIsNamedAtASoftEdgeToo(boolean damped) {
    int count = 40;
    double step = Math.PI / (count + 1);
    Grid rule = Grid.gaussLegendre(-1, 1, 64);
    double[] moments = new double[count];
    Arrays.setAll(
        moments,
        n ->
            rule.integrate(w -> Math.pow(1 - w * w, 2) * Math.cos(n * Math.acos(w / 1.2)))
                * (damped
                    ? ((count - n + 1) * Math.cos(n * step) + Math.sin(n * step) / Math.tan(step))
                        / (count + 1)
                    : 1));
    Result result =
        LIT.inversion("auto")
            .apply(Problem.of(ChebyshevMoments.of(new Interval(-1.2, 1.2), moments), -1));
    assertThat(result.warnings().stream().anyMatch(one -> one.code().equals("moments-mismatch")))
        .isEqualTo(damped);
  }

  @Test
  void aKernelThatStandsForImaginaryTimeLeadsToItsClass() {
    Kernel decay =
        new Kernel() {
          @Override
          public String label() {
            return "decay";
          }

          @Override
          public double at(double omega, double sigmaR, double sigmaI) {
            return Math.exp(-omega * sigmaR);
          }
        };
    Transform table = Transform.of(TAU, 0.05, PEAK.laplace(TAU, 1e-5).values()).withKernel(decay);
    assertThatThrownBy(() -> Problem.of(table, 6)).hasMessageContaining("ImaginaryTime");
    assertThat(LIT.inversion("auto").apply(Problem.of(table, 0)).warnings())
        .anyMatch(
            one ->
                one.code().equals("kernel-not-peaked") && one.message().contains("ImaginaryTime"));
  }
}
