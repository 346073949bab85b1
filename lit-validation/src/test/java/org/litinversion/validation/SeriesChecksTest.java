package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Series;
import org.litinversion.pipeline.Steps;

/** A series warns of runs that are out of order, and of every kind of change that is large. */
class SeriesChecksTest {
  private static final Lit LIT = Lit.create();
  private static final GammaResponse GAMMA = new GammaResponse(5);

  private static Result of(Spectrum spectrum) {
    return LIT.inversion("auto").apply(Sampling.of(spectrum).withThreshold(5).problem());
  }

  private static Result table(Spectrum spectrum, double sigmaI, double end) {
    return LIT.inversion("tikhonov")
        .apply(
            Problem.of(Lorentz.ofSpectrum(spectrum, new Interval(0, end).points(141), sigmaI), 5));
  }

  private static List<String> codes(IntFunction<Result> run, int... sizes) {
    return codes(IntStream.of(sizes).mapToObj(run).toArray(Result[]::new));
  }

  private static List<String> codes(Result... runs) {
    return Steps.series().apply(List.of(runs)).result().warnings().stream()
        .map(Warning::code)
        .toList();
  }

  @Test
  void theOrderOfSpectraIsToldByTheirSizes() {
    for (IntFunction<Result> run :
        List.<IntFunction<Result>>of(
            n -> of(GAMMA.lanczos(n)), n -> of(Spectrum.ofLines(GAMMA.lanczos(n).lines())))) {
      assertThat(codes(run, 100, 20, 40)).containsExactly("series-order");
      assertThat(codes(run, 100, 40)).containsExactly("series-order");
      assertThat(codes(run, 20, 40, 100)).isEmpty();
    }
  }

  @Test
  void aLargerBasisMayHaveFewerSteps() {
    Spectrum small = GAMMA.lanczos(40);
    // Steps beyond the size of a basis add lines, but no higher ones.
    double[] alpha = IntStream.range(0, 80).mapToDouble(n -> small.alphas()[n % 40]).toArray();
    double[] beta =
        IntStream.range(0, 79)
            .mapToDouble(n -> n % 40 == 39 ? 1e-9 : small.betas()[n % 40])
            .toArray();
    assertThat(codes(of(Spectrum.ofLanczos(alpha, beta)), of(GAMMA.lanczos(60)))).isEmpty();
  }

  @Test
  void runsOfOneSizeAreToldByTheirDistances() {
    IntFunction<Result> run = n -> of(GAMMA.lanczos(40).times(1 - 16.0 / (n * n)));
    assertThat(codes(run, 100, 20, 60)).contains("series-order");
    assertThat(codes(run, 20, 60, 100)).isEmpty();
  }

  @Test
  void theOrderOfTablesIsToldByTheirDistancesOrRipples() {
    IntFunction<Result> wide = n -> table(GAMMA.lanczos(n), 8, 70);
    assertThat(codes(wide, 100, 20, 40)).contains("series-order");
    assertThat(codes(wide, 20, 40, 100)).doesNotContain("series-order");
    assertThat(codes(wide, 20, 21, 22, 23)).doesNotContain("series-order");
    IntFunction<Result> narrow = n -> table(GAMMA.lanczos(n), 3, 70);
    assertThat(codes(narrow, 100, 20)).contains("series-order");
    assertThat(codes(narrow, 20, 100)).doesNotContain("series-order");
  }

  private static Result with(Line... levels) {
    return of(
        Spectrum.ofLines(
            Stream.concat(Stream.of(levels), GAMMA.lanczos(40).lines().stream()).toList()));
  }

  @Test
  void aLevelThatVanishesGrowsOrMovesUnsettlesASeries() {
    Line deep = Line.of(-9, 1);
    assertThat(codes(with(deep), with())).contains("not-settled");
    assertThat(codes(with(Line.of(-9, 0.7)), with(deep))).containsExactly("not-settled");
    assertThat(codes(with(deep, Line.of(4, 0.5)), with(deep, Line.of(3, 0.5))))
        .containsExactly("not-settled");
    assertThat(codes(with(deep, Line.of(4, 1e-3)), with(Line.of(-9, 1.01), Line.of(3, 1e-3))))
        .isEmpty();
  }

  @Test
  void aShortFirstRunDoesNotHideTheLastChange() {
    Spectrum low = GAMMA.lanczos(200);
    Spectrum both =
        Spectrum.ofLines(
            Stream.concat(low.lines().stream(), new GammaResponse(40).lanczos(200).lines().stream())
                .toList());
    Series series =
        Steps.series().apply(List.of(table(low, 4, 30), table(low, 4, 100), table(both, 4, 100)));
    // Half of the square norm is new.
    assertThat(series.runs().get(2).change().orElseThrow()).isCloseTo(Math.sqrt(0.5), within(0.02));
    assertThat(series.result().warnings()).extracting(Warning::code).contains("not-settled");
  }
}
