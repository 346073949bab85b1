package org.litinversion.validation.hamiltonians;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Resonance;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.auto.AutoMethod;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.deuteron.Deuteron;
import org.litinversion.validation.synthetic.Score;

/** Spectra of Hamiltonians are inverted to their continua. */
class ContinuationTest {
  private static final Lit LIT = Lit.create();
  private static final RadialBasis LAGUERRE = new RadialBasis(RadialBasis.Kind.LAGUERRE, 50, 0.3);
  private static final RadialBasis SMALL = new RadialBasis(RadialBasis.Kind.OSCILLATOR, 30, 1.5);
  private static final ModelHamiltonian BARRIER =
      ModelHamiltonian.of(ModelHamiltonian.Kind.BARRIER_RESONANCE, 0);

  private static Result invert(String method, Spectrum spectrum) {
    return LIT.inversion(method).apply(Sampling.of(spectrum).withThreshold(0).problem());
  }

  private static double moment(Spectrum spectrum, int order) {
    return spectrum.lines().stream()
        .mapToDouble(l -> l.strength() * Math.pow(l.energy(), order))
        .sum();
  }

  private static double error(Result result, Response truth, Interval range) {
    double[] omega = range.points(25);
    return Vectors.relativeDistance(result.response().at(omega), truth.at(omega));
  }

  @ParameterizedTest
  @CsvSource({
    "auto, DIPOLE",
    "auto, BOUND_LEVEL",
    "auto, CHARGED",
    "auto, SHAPE_RESONANCE",
    "rational, DIPOLE",
    "rational, BOUND_LEVEL"
  })
  void aGoodBasisGivesThreeDigitsAndItsMomentsWithNoWarning(
      String method, ModelHamiltonian.Kind kind) {
    ModelHamiltonian model = ModelHamiltonian.of(kind, 11);
    Spectrum spectrum = model.spectrum(LAGUERRE);
    Result result = invert(method, spectrum);
    assertThat(error(result, model.response(), new Interval(0.05, 2))).isLessThan(1e-3);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.lines()).hasSize(kind == ModelHamiltonian.Kind.BOUND_LEVEL ? 1 : 0);
    for (int order : new int[] {0, 1}) {
      assertThat(Steps.moment(order).apply(result).value())
          .isCloseTo(moment(spectrum, order), withinPercentage(0.01));
    }
  }

  /**
   * The pole of 7.5 r² exp(−r) with ħ²/2μ = 1/2 lies at 3.42639 − 0.0127745 i, by complex scaling.
   */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "rational"})
  void findsThePublishedResonanceOfABarrier(String method) {
    Resonance found = invert(method, BARRIER.spectrum(LAGUERRE)).solution().resonances().get(0);
    assertThat(found.energy()).isCloseTo(2 * 3.42639, within(1e-3));
    assertThat(found.width()).isCloseTo(2 * 0.025549, withinPercentage(1));
  }

  @Test
  void aResonanceOnOneLineOfASmallBasisIsStillFound() {
    ModelHamiltonian model = ModelHamiltonian.of(ModelHamiltonian.Kind.BARRIER_RESONANCE, 101);
    Benchmark benchmark = model.benchmark(model.spectrum(SMALL));
    Result result = benchmark.run(LIT.inversion("auto"));
    assertThat(Score.of(benchmark, result).error()).isLessThan(0.05);
    assertThat(Score.of(benchmark, result).coverage()).isGreaterThan(0.8);
    assertThat(Steps.moment(0).apply(result).value())
        .isCloseTo(moment(model.spectrum(SMALL), 0), withinPercentage(0.1));
  }

  @Test
  void tooSmallABasisGivesAWarningAndAWideBand() {
    ModelHamiltonian model = ModelHamiltonian.of(ModelHamiltonian.Kind.DIPOLE, 101);
    Benchmark benchmark = model.benchmark(model.spectrum(SMALL));
    Result result = benchmark.run(LIT.inversion("auto"));
    assertThat(result.warnings()).extracting(Warning::code).contains("sparse-lines");
    assertThat(Score.of(benchmark, result).coverage()).isGreaterThan(0.8);
    assertThat(Steps.moment(0).apply(result).value())
        .isCloseTo(moment(model.spectrum(SMALL), 0), withinPercentage(0.1));
  }

  @Test
  void theTableOfABasisIsTreatedAsItsSpectrum() {
    ModelHamiltonian model = ModelHamiltonian.of(ModelHamiltonian.Kind.BOUND_LEVEL, 12);
    Spectrum spectrum = model.spectrum(new RadialBasis(RadialBasis.Kind.LAGUERRE, 25, 0.3));
    Result result =
        LIT.inversion("auto")
            .apply(
                Problem.of(Lorentz.ofSpectrum(spectrum, new Interval(-2, 8).points(301), 0.3), 0));
    assertThat(result.solution().spectrum()).isPresent();
    assertThat(error(result, model.response(), new Interval(0.05, 5))).isLessThan(0.01);
    assertThat(result.lines()).hasSize(1);
    assertThat(result.lines().get(0).energy())
        .isCloseTo(spectrum.lines().get(0).energy(), within(1e-4));
  }

  @Test
  void theDeuteronInAnOscillatorBasisGivesItsScatteringResponse() {
    Deuteron deuteron = Deuteron.at(5);
    Result result =
        invert("auto", deuteron.spectrum(new RadialBasis(RadialBasis.Kind.OSCILLATOR, 60, 1.2)));
    double[] omega = new Interval(5, 150).points(30);
    assertThat(Vectors.relativeDistance(result.response().at(omega), deuteron.response(omega)))
        .isLessThan(0.01);
    assertThat(result.lines().get(0).strength()).isCloseTo(0.04686, withinPercentage(1));
  }

  @Test
  void theResultDependsNeitherOnUnitsNorOnThreads() {
    Spectrum spectrum = ModelHamiltonian.of(ModelHamiltonian.Kind.CHARGED, 13).spectrum(LAGUERRE);
    double unit = 1e-7 / 3;
    double norm = 7e20;
    Result plain = invert("auto", spectrum);
    Result scaled =
        invert(
            "auto",
            Spectrum.ofLines(
                spectrum.lines().stream()
                    .map(l -> Line.of(unit * l.energy(), norm * l.strength()))
                    .toList()));
    Interval range = new Interval(0.05, 4);
    assertThat(error(plain, omega -> unit / norm * scaled.response().at(unit * omega), range))
        .isLessThan(1e-4);
    Solution alone =
        new AutoMethod(new Parallel(task -> {}))
            .invert(plain.problem(), Options.none(), Progress.none());
    assertThat(alone.continuum().at(range.points(9)))
        .containsExactly(plain.response().at(range.points(9)));
  }

  @Test
  void aSumKeepsTheLevelsThatWereFound() {
    Spectrum spectrum =
        ModelHamiltonian.of(ModelHamiltonian.Kind.BOUND_LEVEL, 14).spectrum(LAGUERRE);
    Result part = invert("auto", spectrum);
    Result sum = Steps.sum().apply(List.of(part, part));
    assertThat(sum.lines()).hasSize(1);
    assertThat(Steps.moment(0).apply(sum).value())
        .isCloseTo(2 * moment(spectrum, 0), withinPercentage(0.01));
    assertThat(sum.warnings()).isEmpty();
  }

  @Test
  void storedResultsKeepTheSpectrumAndTheResonances(@TempDir Path folder) throws IOException {
    Spectrum lines = BARRIER.spectrum(LAGUERRE);
    for (Spectrum spectrum : List.of(lines, ModelHamiltonian.lanczos(lines, 49))) {
      Result fresh = invert("rational", spectrum);
      StringWriter text = new StringWriter();
      ResultJson.write(Tabulation.of(fresh, new Interval(0, 20).points(41)), text);
      Result stored =
          ResultJson.read(Files.writeString(folder.resolve("r.json"), text.toString())).result();
      assertThat(stored.solution().resonances())
          .isNotEmpty()
          .isEqualTo(fresh.solution().resonances());
      assertThat(stored.solution().spectrum().orElseThrow().lines()).isEqualTo(spectrum.lines());
      assertThat(stored.problem().spectrum().orElseThrow().isLanczos())
          .isEqualTo(spectrum.isLanczos());
    }
  }
}
