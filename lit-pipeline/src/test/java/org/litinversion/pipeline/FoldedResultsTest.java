package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;

/** Results that are R = ω exp(−ω/4) folded with a Gaussian, in closed form. */
class FoldedResultsTest {
  private static Response folded(double s) {
    return omega -> {
      double m = omega - s * s / 4;
      return Math.exp(s * s / 32 - omega / 4)
          * (m * Erf.erfc(-m / (s * Math.sqrt(2))) / 2
              + s * Math.exp(-m * m / (2 * s * s)) / Math.sqrt(2 * Math.PI));
    };
  }

  private static Inversion stating(Resolution resolution, Response response) {
    return Lit.create()
        .inversion(
            Stubs.method("folds", problem -> Stubs.solution(response).foldedWith(resolution)));
  }

  private static Inversion right(double width) {
    return stating(Resolution.gaussian(width), folded(width));
  }

  private static Problem noisy(double share) {
    Transform exact = Stubs.problem().transform();
    Random random = new Random(3);
    return share == 0
        ? Stubs.problem()
        : Problem.of(
            exact
                .withValues(
                    Arrays.stream(exact.values())
                        .map(v -> v * (1 + share * random.nextGaussian()))
                        .toArray())
                .withErrors(Vectors.scaled(share, exact.values())),
            0);
  }

  private static List<String> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 0.7", "0, 3", "0, 8", "1e-7, 3", "1e-4, 0.7", "1e-4, 8", "1e-2, 3"})
  void aRightFoldPassesAndWrongOnesDoNot(double noise, double width) {
    Problem problem = noisy(noise);
    Result result = right(width).apply(problem);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.misfit()).isLessThan(Math.max(1e-5, 1.5 * noise));

    Response truth = folded(width);
    for (Response wrong :
        List.<Response>of(
            x -> 1.05 * truth.at(x), x -> truth.at(x - 1), folded(width + 2), x -> 0)) {
      Result bad = stating(Resolution.gaussian(width), wrong).apply(problem);
      assertThat(codes(bad.warnings())).contains("misfit");
      assertThat(bad.warnings())
          .filteredOn(warning -> warning.code().equals("misfit"))
          .allMatch(one -> one.message().contains("gaussian of standard deviation " + width));
    }
  }

  @Test
  void theSameCurveIsAMisfitIfItDoesNotStateItsResolution() {
    assertThat(codes(Stubs.giving(folded(3)).apply(Stubs.problem()).warnings())).contains("misfit");
  }

  /** Δ = Σ q_i K_i, as in the method of Backus and Gilbert, so the noise is part of the result. */
  @Test
  void aCombinationOfNoisyRowsPassesWithItsOwnResolution() {
    Problem problem = noisy(1e-2);
    Transform table = problem.transform();
    DoubleFunction<double[]> shares =
        omega ->
            Arrays.stream(table.sigmaR())
                .map(
                    s ->
                        0.5
                            * 5
                            / Math.PI
                            * (2 * Kernel.GAUSS.at(omega, s, 1) - Kernel.GAUSS.at(omega, s, 3)))
                .toArray();
    Resolution own =
        Resolution.of(
            "rows",
            omega -> {
              double[] q = shares.apply(omega);
              return x -> Vectors.dot(q, table.ofLine(x));
            },
            omega -> 3);
    Response result = omega -> Vectors.dot(shares.apply(omega), table.values());
    assertThat(stating(own, result).apply(problem).warnings()).isEmpty();
    assertThat(codes(stating(own, x -> 0.9 * result.at(x)).apply(problem).warnings()))
        .contains("misfit");
  }

  @Test
  void aSpectrumIsFoldedAlike() {
    Spectrum lines =
        Spectrum.ofLanczos(
                IntStream.range(0, 60).mapToDouble(n -> 8 * (n + 1)).toArray(),
                IntStream.range(0, 60)
                    .mapToDouble(n -> 4 * Math.sqrt((n + 1) * (n + 2.0)))
                    .toArray())
            .times(16);
    Problem problem = Sampling.of(lines).withThreshold(0).problem();
    assertThat(right(6).apply(problem).audit().contradictions()).isEmpty();
    Response truth = folded(6);
    assertThat(
            codes(
                stating(Resolution.gaussian(6), x -> 1.1 * truth.at(x)).apply(problem).warnings()))
        .contains("spectrum-mismatch");
  }

  @Test
  void integralsSayWhatTheyAreOfAndWarnOnlyIfTheFoldMatters() {
    Integrals wide = right(3).then(Steps.integrate(List.of(Weight.one()))).apply(noisy(1e-3));
    assertThat(codes(wide.warnings())).containsExactly("integral-folded");
    assertThat(wide.remarks()).anyMatch(remark -> remark.name().equals("folded result"));
    assertThat(wide.get(0).value()).isLessThan(wide.get(0).bounds().lower());
    assertThat(
            right(0.3).then(Steps.integrate(List.of(Weight.one()))).apply(noisy(1e-3)).warnings())
        .isEmpty();
  }

  @Test
  void onlyResultsThatAreFoldedAlikeArePutTogether() {
    Problem problem = Stubs.problem();
    Result three = right(3).apply(problem);
    Result plain = Stubs.giving(Stubs.TRUTH).apply(problem);
    Interval change = new Interval(10, 20);
    for (Result whole :
        List.of(
            Steps.sum().apply(List.of(three, three)),
            Steps.series().apply(List.of(three, three)).result(),
            Steps.join(right(3), right(3), change).apply(problem))) {
      assertThat(whole.solution().resolution()).contains(Resolution.gaussian(3));
      assertThat(Steps.audit().apply(whole).warnings()).isEmpty();
    }
    assertThatThrownBy(() -> Steps.sum().apply(List.of(three, plain)))
        .hasMessageContaining("not folded alike");
    assertThatThrownBy(() -> Steps.series().apply(List.of(plain, three)))
        .hasMessageContaining("not folded alike");
    assertThatThrownBy(() -> Steps.join(right(3), right(4), change).apply(problem))
        .hasMessageContaining("not folded alike");
  }
}
