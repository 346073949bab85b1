package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** A declared pole takes the line that it stands for, and no other. */
class DeclaredPolesTest {
  /** A continuum of strength 2, whose mean lies 12 above the threshold, and some levels. */
  private static Sampling sampling(double unit, double threshold, Line... levels) {
    return Sampling.of(
            Spectrum.ofLines(
                Stream.concat(
                        Stream.of(levels),
                        new GammaResponse(threshold).lanczos(40).times(2).lines().stream())
                    .map(line -> Line.of(unit * line.energy(), line.strength()))
                    .toList()))
        .withThreshold(unit * threshold);
  }

  private static Result inverted(Problem problem) {
    return Lit.create().inversion("auto").apply(problem);
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "1e-6, 3", "1e6, 3", "1, -10", "1, -40", "1, 5", "1, 2000"})
  void aPoleFarFromEveryLineLeavesThemWhereTheyAre(double unit, double pole) {
    Result result = inverted(sampling(unit, 5, Line.of(-20, 1)).problem().withPole(unit * pole));
    assertThat(Steps.moment(1).apply(result).value() / unit).isCloseTo(2 * 17 - 20, within(1e-4));
    assertThat(result.lines().get(0).strength()).isZero();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("pole-unmatched");
  }

  @ParameterizedTest
  @CsvSource({
    "1, -2.2246, -2.2243",
    "1, -2.2246, -2.20",
    "1e-6, -2.2246, -2.20",
    "1e6, -2.2246, -2.20",
    "1, -0.03, -0.02",
    "1, 0, -4e-13"
  })
  void aPoleNearItsLevelTakesIt(double unit, double pole, double level) {
    Result result = inverted(sampling(unit, 0, Line.of(level, 1)).problem().withPole(unit * pole));
    assertThat(result.lines()).extracting(Line::energy).containsExactly(unit * pole);
    assertThat(result.lines().get(0).strength()).isCloseTo(1, within(1e-3));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.solution().settings())
        .extracting(Setting::name)
        .contains("line of pole " + unit * pole);
  }

  @Test
  void theBestMatchWinsInAnyOrder() {
    Problem problem = sampling(1, 5, Line.of(-20, 1)).problem();
    assertThat(inverted(problem.withPole(-19.5).withPole(-20)).lines())
        .extracting(line -> Math.round(1e6 * line.strength()))
        .containsExactly(0L, 1_000_000L);
  }

  @Test
  void aPoleIsAbsentFromASpectrumWithNoLevel() {
    Result result = inverted(sampling(1, 5).problem().withPole(3));
    assertThat(result.lines()).containsExactly(Line.of(3, 0));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aFarLevelIsStillSubtractedFromATransform() {
    Sampling sampling = sampling(1, 5, Line.of(-20, 1)).withSigmaI(8);
    assertThat(sampling.withLevels(List.of(3.0)).problem().knownLines())
        .containsExactly(Line.of(-20, 1));
    assertThat(sampling.withLevels(List.of(-20.1)).problem().knownLines()).isEmpty();
  }

  @Test
  void wrongStrengthsAreWarnedOfEvenIfTheTotalHolds() {
    Problem problem = sampling(1, 5, Line.of(-20, 1), Line.of(0, 0.01)).problem();
    for (Problem wrong :
        List.of(
            problem.withKnownLine(0, 0.02), problem.withKnownLine(-20, 0.01).withKnownLine(0, 1))) {
      assertThat(inverted(wrong).warnings())
          .extracting(Warning::code)
          .containsExactly("total-mismatch");
    }
    assertThat(inverted(problem.withKnownLine(0, 0.0101)).warnings()).isEmpty();
  }

  @Test
  void aTotalOfTheWrongSignIsRefused() {
    assertThatThrownBy(() -> inverted(sampling(1, 5).problem().withTotal(-2)))
        .hasMessageContaining("no positive factor");
  }
}
