package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Series;
import org.litinversion.pipeline.Steps;

/** Sums of channels, series of bases, and spectra of great size. */
class SeveralRunsTest {
  private static final Inversion AUTO = Lit.create().inversion("auto");
  private static final GammaResponse LOW = new GammaResponse(5);
  private static final GammaResponse HIGH = new GammaResponse(22);

  private static Result of(Spectrum spectrum, double threshold) {
    return AUTO.apply(Sampling.of(spectrum).withThreshold(threshold).problem());
  }

  @Test
  void channelsWithTheirOwnThresholdsAndNormsAdd() {
    Result sum =
        Steps.sum().apply(List.of(of(LOW.lanczos(40).times(2), 5), of(HIGH.lanczos(55), 22)));
    double[] omega = new Interval(0, 80).points(161);
    Response truth = w -> 2 * LOW.at(w) + HIGH.at(w);
    assertThat(Vectors.relativeDistance(sum.response().at(omega), truth.at(omega)))
        .isLessThan(1e-4);
    assertThat(sum.band()).isPresent();
    Integral mean = Steps.integrate(List.of(Weight.of("w", w -> w))).apply(sum).get(0);
    assertThat(List.of(mean.value(), mean.direct().orElseThrow()))
        .allSatisfy(value -> assertThat(value).isCloseTo(2 * 17 + 34, within(1e-4)));
    assertThat(2 * 17 + 34.0).isBetween(mean.bounds().lower(), mean.bounds().upper());
  }

  @Test
  void tablesOfDifferentWidthsAdd() {
    Result sum =
        Steps.each(AUTO)
            .then(Steps.sum())
            .apply(
                List.of(
                    Problem.of(GammaResponse.noisy(LOW.transform(Kernel.LORENTZ, 4), 1e-4, 1), 5),
                    Problem.of(GammaResponse.noisy(HIGH.transform(Kernel.GAUSS, 3), 1e-4, 2), 22)));
    Integral below = Steps.integrate(List.of(Weight.of("1", w -> 1).over(0, 60))).apply(sum).get(0);
    double truth = LOW.below(60) + HIGH.below(60);
    assertThat(below.value()).isCloseTo(truth, within(4 * below.error().orElseThrow()));
    assertThat(truth).isBetween(below.bounds().lower(), below.bounds().upper());
    assertThat(below.bounds().upper() - below.bounds().lower()).isLessThan(0.02);
  }

  /** Each run is exact for its own model, whose norm is off; only the series can show that. */
  private static Series withNorms(double... norms) {
    return Steps.series()
        .apply(Arrays.stream(norms).mapToObj(norm -> of(LOW.lanczos(40).times(norm), 5)).toList());
  }

  @Test
  void theBandOfASeriesHoldsTheLastChange() {
    Series series = withNorms(0.9, 0.975, 0.995);
    Result last = series.result();
    assertThat(last.response().at(13)).isCloseTo(0.995 * LOW.at(13), withinPercentage(0.01));
    assertThat(last.band().orElseThrow().upper().at(13))
        .isCloseTo((0.995 + 1.96 * 0.02) * LOW.at(13), withinPercentage(0.01));
    assertThat(Steps.moment(0).apply(last).error().orElseThrow())
        .isCloseTo(0.02, withinPercentage(0.1));
    assertThat(series.runs().get(2).change().orElseThrow())
        .isCloseTo(0.02 / 0.995, withinPercentage(0.1));
    assertThat(series.runs().get(0).moments().get(1).value()).isCloseTo(0.9 * 17, within(1e-4));
    assertThat(last.warnings()).isEmpty();
  }

  private static Spectrum withLevel(double energy) {
    return Spectrum.ofLines(
        Stream.concat(Stream.of(Line.of(energy, 0.3)), LOW.lanczos(40).lines().stream()).toList());
  }

  @Test
  void aLevelThatMovesCountsInTheErrorsOfASeries() {
    Result last =
        Steps.series().apply(List.of(of(withLevel(2.5), 5), of(withLevel(2), 5))).result();
    Integrals found =
        Steps.integrateWithoutBounds(List.of(Weight.of("1/w", w -> 1 / w), Weight.of("1", w -> 1)))
            .apply(last);
    assertThat(found.get(0).error().orElseThrow())
        .isCloseTo(0.3 / 2 - 0.3 / 2.5, withinPercentage(1));
    assertThat(found.get(1).error().orElseThrow()).isLessThan(1e-4);
    assertThat(last.warnings()).extracting(Warning::code).containsExactly("not-settled");
    assertThat(
            Steps.series()
                .apply(List.of(of(withLevel(2.01), 5), of(withLevel(2), 5)))
                .result()
                .warnings())
        .isEmpty();
  }

  @Test
  void aStatedLineThatContradictsTheSpectrumIsWarnedOf() {
    Problem problem = Sampling.of(withLevel(2)).withThreshold(5).problem();
    assertThat(AUTO.apply(problem.withKnownLine(2, 0.2)).warnings())
        .extracting(Warning::code)
        .containsExactly("total-mismatch");
    assertThat(AUTO.apply(problem.withKnownLine(2, 0.3)).warnings()).isEmpty();
  }

  @Test
  void aSumThatEndsBelowThePeakOfAPartIsWarnedOf() {
    Result low =
        AUTO.apply(Problem.of(GammaResponse.noisy(LOW.transform(Kernel.LORENTZ, 4), 1e-3, 1), 5));
    assertThat(
            Steps.sum().apply(List.of(low, of(new GammaResponse(200).lanczos(40), 200))).warnings())
        .extracting(Warning::code)
        .containsExactly("data-end-early");
    assertThat(Steps.sum().apply(List.of(low, of(HIGH.lanczos(40), 22))).warnings()).isEmpty();
  }

  @Test
  void runsThatDoNotSettleAreWarnedOf() {
    for (Series series : List.of(withNorms(0.8, 1), withNorms(0.97, 0.98, 1))) {
      assertThat(series.result().warnings())
          .extracting(Warning::code)
          .containsExactly("not-settled");
    }
    assertThatThrownBy(() -> withNorms(1)).hasMessageContaining("two runs");
  }

  @Test
  @ResourceLock("heap")
  @Tag("slow")
  void aMillionLinesFitInTheTestsHeapAndKeepTheirMoments() {
    Random random = new Random(1);
    double[] energies = random.doubles(1_000_000, 5, 125).toArray();
    double[] strengths =
        Arrays.stream(energies)
            .map(e -> 120e-6 * LOW.at(e) * Math.pow(random.nextGaussian(), 2))
            .toArray();
    Result result = of(Spectrum.ofLines(energies, strengths), 5);
    assertThat(LOW.errorOf(result)).isLessThan(0.02);
    assertThat(Steps.moment(1).apply(result).value())
        .isCloseTo(Vectors.dot(energies, strengths), withinPercentage(1e-3));
  }

  @Test
  @Tag("slow")
  void tenThousandLanczosStepsFitInTheTestsHeap() {
    assertThat(LOW.errorOf(of(LOW.lanczos(10_000), 5))).isLessThan(1e-4);
  }
}
