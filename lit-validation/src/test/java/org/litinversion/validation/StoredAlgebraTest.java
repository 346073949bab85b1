package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** Scaled, subtracted and multiplied results of the default go to JSON and come back whole. */
class StoredAlgebraTest {
  private static final GammaResponse TRUTH = new GammaResponse(0);
  private static final Inversion AUTO = Lit.create().inversion("auto");
  private static final Weight LOW = Weight.one().over(-5, 40);
  private static final Weight FORM = Weight.of("form factor", omega -> Math.exp(-omega / 4));

  @TempDir Path folder;

  private Result stored(Result result) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(Tabulation.of(result, new double[] {5, 10, 15}), text);
    return ResultJson.read(Files.writeString(folder.resolve("r.json"), text.toString())).result();
  }

  private static Integral integral(Result result) {
    Integrals all = Steps.integrateWithoutBounds(List.of(LOW)).apply(result);
    assertThat(all.warnings()).isEmpty();
    return all.get(0);
  }

  private void assertKept(Result fresh, double truth) throws IOException {
    Integral before = integral(fresh);
    double error = before.error().orElseThrow();
    assertThat(before.value()).isCloseTo(truth, within(3 * error));
    Result back = stored(fresh);
    Integral after = integral(back);
    assertThat(after.value()).isCloseTo(before.value(), within(error / 10));
    assertThat(after.error().orElseThrow()).isCloseTo(error, withinPercentage(15));
    assertThat(back.lines()).isEqualTo(fresh.lines());
    assertThat(back.solution().settings()).isEqualTo(fresh.solution().settings());
    assertThat(back.problem().signed()).isEqualTo(fresh.problem().signed());
    assertThat(back.band().orElseThrow().lower().at(10))
        .isCloseTo(fresh.band().orElseThrow().lower().at(10), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofATableAndOfASpectrum(boolean spectrum) throws IOException {
    Result one =
        AUTO.apply(
            spectrum
                ? Sampling.of(TRUTH.lanczos(30)).withThreshold(0).problem()
                : Problem.of(GammaResponse.noisy(TRUTH.transform(Kernel.LORENTZ, 5), 1e-3, 1), 0));
    // The form factor halves the scale of R, and leaves an eighth of its strength.
    double formed = TRUTH.below(80) / 8;
    assertKept(Steps.scale(-3).apply(one), -3 * TRUTH.below(40));
    assertKept(Steps.multiply(FORM).apply(one), formed);
    assertKept(
        Steps.subtract(Steps.multiply(FORM).apply(one)).apply(one), TRUTH.below(40) - formed);
    assertKept(Steps.multiply(FORM).then(Steps.scale(2)).apply(stored(one)), 2 * formed);
    assertKept(Steps.scale(2).apply(stored(Steps.multiply(FORM).apply(one))), 2 * formed);
  }

  /** Below 15 only the first part has strength, so the draws of the whole would overstate. */
  @Test
  void aStoredSumAddsTheErrorsOfItsPartsAsTheLiveOneDoes() throws IOException {
    List<Result> parts =
        Stream.of(0, 15)
            .map(start -> new GammaResponse(start).transform(Kernel.LORENTZ, 5))
            .map(exact -> GammaResponse.noisy(exact, 1e-3, 1))
            .map(data -> AUTO.apply(Problem.of(data, data.sigmaR(0) + 5)))
            .toList();
    Weight first = Weight.one().over(0, 15);
    double alone = error(parts.get(0), first);
    double formed = error(Steps.multiply(FORM).apply(parts.get(0)), first);
    double[] each = parts.stream().mapToDouble(part -> error(part, LOW)).toArray();
    Result sum = Steps.sum().apply(parts);
    Result twice = stored(stored(sum));
    assertThat(error(twice, first)).isCloseTo(alone, withinPercentage(1));
    assertThat(error(twice, LOW)).isCloseTo(each[0] + each[1], withinPercentage(1));
    assertThat(error(stored(Steps.sumIndependent().apply(parts)), LOW))
        .isCloseTo(Math.hypot(each[0], each[1]), withinPercentage(1));
    assertThat(error(stored(Steps.scale(-2).apply(sum)), first))
        .isCloseTo(2 * alone, withinPercentage(1));
    assertThat(error(stored(Steps.multiply(FORM).apply(sum)), first))
        .isCloseTo(formed, withinPercentage(1));
    // A series widens the band, which the parts know nothing of.
    Result series = Steps.series().apply(List.of(Steps.scale(1.1).apply(sum), twice)).result();
    assertThat(error(series, first)).isCloseTo(0.1 * TRUTH.below(15), withinPercentage(5));
  }

  private static double error(Result result, Weight weight) {
    return Steps.integrateWithoutBounds(List.of(weight)).apply(result).get(0).error().orElseThrow();
  }

  @Test
  void theErrorOfAKnownLineStaysWithTheBandAndTheBounds() throws IOException {
    Transform continuum = TRUTH.transform(Kernel.LORENTZ, 5);
    double[] values = continuum.values();
    Vectors.addScaled(values, 0.5, continuum.ofLine(-2));
    Line line = Line.of(-2, 0.5).withError(0.01);
    Result fresh =
        AUTO.apply(
            Problem.of(GammaResponse.noisy(continuum.withValues(values), 1e-3, 1), 0)
                .withKnownLine(line));
    assertKept(fresh, 0.5 + TRUTH.below(40));
    Result back = stored(fresh);
    assertThat(back.problem().knownLines()).containsExactly(line);
    assertThat(Steps.integrate(List.of(LOW)).apply(back).get(0).bounds())
        .isEqualTo(Steps.integrate(List.of(LOW)).apply(fresh).get(0).bounds());
  }
}
