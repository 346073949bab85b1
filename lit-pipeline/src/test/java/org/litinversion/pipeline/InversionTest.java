package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;

class InversionTest {
  private static final Problem PROBLEM = Stubs.problem();

  private static List<String> warnings(Response answer, Problem problem) {
    return Stubs.giving(answer).apply(problem).warnings().stream().map(Warning::code).toList();
  }

  @Test
  void theMisfitIsTheRelativeResidual() {
    assertThat(warnings(Stubs.TRUTH, PROBLEM)).isEmpty();
    Result off = Stubs.giving(x -> 1.05 * Stubs.TRUTH.at(x)).apply(PROBLEM);
    assertThat(off.misfit()).isCloseTo(0.05, within(1e-9));
    assertThat(off.warnings()).extracting(Warning::code).containsExactly("misfit", "strength-lost");
  }

  @Test
  void warnsOfResolvedLinesAnEarlyEndAndUnusedKnowledge() {
    List<Line> lines = List.of(Line.of(5, 1), Line.of(18, 2), Line.of(24, 1), Line.of(45, 1));
    assertThat(warnings(Stubs.TRUTH, Problem.of(Lorentz.ofLines(lines, Stubs.SIGMA_R, 1), 0)))
        .contains("resolved-lines");
    assertThat(warnings(x -> 1, PROBLEM)).contains("data-end-early");
    assertThat(warnings(x -> Stubs.TRUTH.at(x) + 20 * Math.exp(-50 * x), PROBLEM))
        .contains("threshold-pile-up");
    assertThat(
            warnings(
                Stubs.TRUTH,
                PROBLEM.withTransform(PROBLEM.transform().select(i -> i < 40 || i > 70))))
        .contains("data-gap");
    assertThat(warnings(Stubs.TRUTH, PROBLEM.withThresholdExponent(1)))
        .containsExactly("exponent-unused");
  }

  @Test
  void refusesWhatAMethodCannotDoAndCatchesWhatItGetsWrong() {
    Inversion fixed = Stubs.giving(Stubs.TRUTH);
    assertThatThrownBy(() -> fixed.apply(PROBLEM.withTotal(16)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> fixed.apply(PROBLEM.withPole(-1)))
        .hasMessageContaining("one line for each pole");
    assertThatThrownBy(() -> Stubs.giving(x -> Double.NaN).apply(PROBLEM))
        .isInstanceOf(InversionException.class);
  }

  @Test
  void theNoiseBandOfALinearMethodIsItsPropagatedErrorOnAnyNumberOfThreads() {
    double[] errors = new double[Stubs.SIGMA_R.length];
    Arrays.fill(errors, 0.001);
    Random random = new Random(1);
    Transform data = PROBLEM.transform();
    Problem noisy =
        PROBLEM.withTransform(
            data.withValues(
                    Arrays.stream(data.values())
                        .map(v -> v + 0.001 * random.nextGaussian())
                        .toArray())
                .withErrors(errors));
    InversionMethod row =
        Stubs.method("row", p -> Stubs.solution(x -> p.transform().value(30)).endingAt(55));
    Result result = Lit.create().inversion(row).withNoiseBand(1000, 3).apply(noisy);
    Band band = result.band().orElseThrow();
    assertThat(band.kind()).isEqualTo(Band.Kind.NOISE_ONLY);
    assertThat(band.upper().at(9) - band.lower().at(9))
        .isCloseTo(2 * 1.96 * 0.001, withinPercentage(8));
    assertThat(Steps.moment(0).apply(result).error().orElseThrow())
        .isCloseTo(55 * 0.001, withinPercentage(8));

    Inversion serial =
        new Inversion(
            row,
            Options.none(),
            new Parallel(Runnable::run),
            new Diagnosis(Auditor.alone()),
            1000,
            3);
    assertThat(serial.apply(noisy).band().orElseThrow().upper().at(9))
        .isEqualTo(band.upper().at(9));
  }
}
