package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** The default on tables that take many windows, and the rows of joined tables. */
class LongTablesTest {
  private static final Lit LIT = Lit.create();
  private static final List<Line> POLES = List.of(Line.of(-2, 3), Line.of(48.3, 2), Line.of(85, 1));

  /** Peaks about one σ_I wide, and up to 20 times as high as the valleys between them. */
  private static final Response PEAKS =
      x -> x * x / (x * x + 9) * (1.1 + Math.sin(x + 3 * Math.sin(x / 11)));

  /** With 0.1% noise, one mesh over 60 σ_I of them has an error of 0.017. */
  private static final double NOISY = 0.025;

  /** They fade over the last part of a table. */
  private static Response fading(double length) {
    return x -> PEAKS.at(x) / (1 + Math.exp((x - length + 20) / 3));
  }

  private static Transform exact(Response truth, double length, int rowsPerWidth) {
    double[] sigmaR = new Interval(-3, length).points(1 + rowsPerWidth * (int) (length + 3));
    return Lorentz.ofResponse(truth, 0, length + 100, sigmaR, 1);
  }

  private static Transform noisy(Transform exact, int seed) {
    Random random = new Random(seed);
    return exact
        .withValues(
            Arrays.stream(exact.values())
                .map(l -> l * (1 + 1e-3 * random.nextGaussian()))
                .toArray())
        .withErrors(Vectors.scaled(1e-3, exact.values()));
  }

  private static Result invert(Problem problem) {
    return LIT.inversion("auto").apply(problem);
  }

  private static void assertRecovers(
      Result result, Response truth, double tolerance, String... warnings) {
    double end = result.trusted().to();
    double[] omega = result.trusted().points((int) (3 * end));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly(warnings);
    assertThat(Vectors.relativeDistance(result.response().at(omega), truth.at(omega)))
        .isLessThan(tolerance);
    Band band = result.band().orElseThrow();
    assertThat(Arrays.stream(omega))
        .filteredOn(x -> band.lower().at(x) <= truth.at(x) && truth.at(x) <= band.upper().at(x))
        .hasSizeGreaterThan(omega.length * 9 / 10);
    Moment total = Steps.moment(0, 0, end).apply(result);
    double lines = result.lines().isEmpty() ? 0 : POLES.stream().mapToDouble(Line::strength).sum();
    assertThat(total.value() - lines)
        .isCloseTo(
            Grid.panels(result.trusted().points((int) end)).integrate(truth),
            within(3 * total.error().orElseThrow()));
  }

  @Test
  void noisyRowsHaveNoSeams() {
    assertRecovers(invert(Problem.of(noisy(exact(fading(100), 100, 3), 1), 0)), fading(100), NOISY);
  }

  @Test
  @Tag("slow")
  void strengthBeyondTheEndWidensTheBand() {
    assertRecovers(
        invert(Problem.of(noisy(exact(PEAKS, 100, 3), 1), 0)), PEAKS, 0.04, "data-end-early");
  }

  @Test
  @Tag("slow")
  void polesKeepTheirStrengthsAlsoOnASeam() {
    Transform table = exact(fading(120), 120, 3);
    double[] values = table.values();
    Vectors.addScaled(values, 1, Lorentz.ofLines(POLES, table.sigmaR(), 1).values());
    Result result =
        invert(
            Problem.of(noisy(table.withValues(values), 2), 0)
                .withPole(-2)
                .withPole(48.3)
                .withPole(85));
    assertRecovers(result, fading(120), NOISY);
    for (int k = 0; k < POLES.size(); k++) {
      Line found = result.lines().get(k);
      assertThat(found.strength())
          .isCloseTo(POLES.get(k).strength(), within(3 * found.error().orElseThrow()));
    }
  }

  /** One mesh over 40 σ_I gives 8e-5, and over 100 σ_I it gives 6e-3. */
  @ParameterizedTest
  @ValueSource(ints = {100, 150})
  @Tag("slow")
  void exactRowsKeepTheirPrecision(int length) {
    assertRecovers(invert(Problem.of(exact(fading(length), length, 4), 0)), fading(length), 2.5e-4);
  }

  @Test
  @Tag("slow")
  @ResourceLock("heap")
  void twoThousandWidthsAreAsGoodAsAHundred() {
    assertRecovers(
        invert(Problem.of(noisy(exact(fading(2000), 2000, 3), 3), 0)), fading(2000), NOISY);
  }

  @Test
  void otherMethodsNameTheirLimit() {
    double[] sigmaR = new Interval(0, 600).points(1201);
    Problem problem = Problem.of(Lorentz.ofLines(List.of(Line.of(9, 1)), sigmaR, 1), 0);
    assertThatThrownBy(() -> LIT.inversion("tikhonov").apply(problem))
        .hasMessageContaining("more than 500 sigma_I above the threshold; auto can");
  }

  private static Transform bump(double from, double to, int rows, double width) {
    return Lorentz.ofResponse(
        x -> x * x * Math.exp(-x / 4), 0, 400, new Interval(from, to).points(rows), width);
  }

  @ParameterizedTest
  @CsvSource({"36, false", "4, true"})
  void aGapCountsInTheWidthOfItsOwnRows(int wideRows, boolean warned) {
    Transform both =
        Transform.join(
            List.of(noisy(bump(-5, 15, 41, 1.5), 1), noisy(bump(-25, 115, wideRows, 20), 2)));
    Result result = LIT.inversion("tikhonov").apply(Problem.of(both, 0));
    assertThat(result.warnings().stream().anyMatch(one -> one.code().equals("data-gap")))
        .isEqualTo(warned);
  }
}
