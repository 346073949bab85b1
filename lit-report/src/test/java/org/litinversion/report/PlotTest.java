package org.litinversion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.report.internal.charts.Figure;

class PlotTest {
  private static final Interval RANGE = new Interval(0, 60);
  private static final Response TRUTH = peak(1, 3);
  private static final Plot OVER_TRUTH = Plot.empty().withOmega(RANGE).withTruth("true", TRUTH);

  @TempDir Path folder;

  private static Response peak(double height, double deviation) {
    return x -> height * Math.exp(-Math.pow((x - 30) / deviation, 2) / 2);
  }

  private static Result result(Response curve, UnaryOperator<Solution> more) {
    Transform data = Lorentz.ofResponse(TRUTH, 0, 60, new Interval(-10, 70).points(41), 5);
    return Result.of(
        "any", Problem.of(data, 0), more.apply(Solution.of(curve, RANGE)), data.values(), 0);
  }

  private static Result banded(double halfWidth) {
    Band band =
        new Band(
            Band.Kind.NOISE_AND_BIAS,
            x -> TRUTH.at(x) - halfWidth,
            x -> TRUTH.at(x) + halfWidth,
            List.of());
    return result(TRUTH, solution -> solution.withBand(band));
  }

  private static Interval frame(Plot plot, int panel) {
    return plot.figure().panels().get(panel).y().range().orElseThrow();
  }

  private static List<String> legend(Plot plot) {
    return plot.figure().series().stream()
        .map(Figure.Series::legend)
        .filter(words -> !words.isEmpty())
        .toList();
  }

  private static double[] errors(Plot plot, int curve) {
    return Arrays.stream(plot.figure().panels().get(1).series().get(curve).y())
        .filter(Double::isFinite)
        .toArray();
  }

  @Test
  void theLowerPanelHasTheRelativeErrorWhereTheTruthIsAboveOnePerCent() {
    double[] errors = errors(OVER_TRUTH.with("high", peak(1.1, 3)), 0);
    // The peak is above 1% within 3 √(2 ln 100) = 9.1 of its centre, and the points are 60/700
    // apart.
    assertThat(errors).hasSize(213);
    assertThat(Arrays.stream(errors)).allSatisfy(e -> assertThat(e).isCloseTo(0.1, within(1e-12)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e30})
  void aDivergingCurveLeavesTheFrameInAnyUnit(double unit) {
    Plot calm =
        Plot.empty().withOmega(RANGE).with("a", peak(unit, 3)).with("b", peak(1.2 * unit, 3));
    for (Plot plot : List.of(calm, calm.withTruth("true", peak(unit, 3)))) {
      Plot wild = plot.with("wild", x -> 1e6 * unit * Math.sin(x));
      assertThat(frame(wild, 0)).isEqualTo(frame(plot, 0));
      assertThat(frame(wild, 0).to() / unit).isBetween(1.2, 1.3);
      assertThat(legend(wild)).contains("a", "b", "wild (off scale)");
    }
  }

  @Test
  void anAbsurdBandLeavesTheFrameAndAFairOneWidensIt() {
    assertThat(frame(OVER_TRUTH.with("fair", banded(0.3)), 0).to()).isBetween(1.3, 1.4);
    assertThat(frame(OVER_TRUTH.with("absurd", banded(1e6)), 0).to()).isBetween(1.0, 1.1);
  }

  @Test
  void errorsThatAreDecadesApartGetALogarithmicAxis() {
    Plot alike = OVER_TRUTH.with("a", peak(1.001, 3)).with("b", peak(0.997, 3));
    assertThat(alike.figure().panels().get(1).y().logarithmic()).isFalse();
    assertThat(frame(alike, 1).to()).isBetween(0.003, 0.0033);
    Plot apart = alike.with("c", peak(1.5, 3));
    assertThat(apart.figure().panels().get(1).y().logarithmic()).isTrue();
    assertThat(frame(apart, 1).from()).isLessThan(0.001);
    assertThat(frame(apart, 1).to()).isGreaterThan(0.5);
    assertThat(apart.svg()).contains(">10⁻²<");
    assertThat(errors(apart, 1)[0]).isCloseTo(0.003, within(1e-12));
  }

  /** Both edges of the lower panel's shades at the top of the peak. */
  private static double[] shadeAtThePeak(Plot plot) {
    return plot.figure().panels().get(1).series().stream()
        .filter(series -> series.style() == Figure.Style.AREA)
        .flatMapToDouble(
            area ->
                IntStream.range(0, area.x().length)
                    .filter(i -> Math.abs(area.x()[i] - 30) < 1e-9)
                    .mapToDouble(i -> area.y()[i]))
        .toArray();
  }

  @Test
  void theLowerPanelShadesTheErrorsThatABandAllowsFor() {
    // The curve at 1.1 would lie within its band for a truth from 1.05 to 1.3.
    Band band = new Band(Band.Kind.NOISE_AND_BIAS, peak(1.05, 3), peak(1.3, 3), List.of());
    Plot linear = OVER_TRUTH.with("high", result(peak(1.1, 3), high -> high.withBand(band)));
    assertThat(shadeAtThePeak(linear)).containsExactly(new double[] {-0.2, 0.05}, within(1e-12));
    Plot logarithmic = linear.with("close", peak(1.0001, 3));
    assertThat(shadeAtThePeak(logarithmic)).containsExactly(new double[] {0, 0.05}, within(1e-12));
    assertThat(logarithmic.svg()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aShadeHasTheGapsOfItsError() {
    Response apart = x -> TRUTH.at(x - 15) + TRUTH.at(x + 15);
    assertThat(
            OVER_TRUTH
                .withTruth("two", apart)
                .with("a", banded(1))
                .figure()
                .panels()
                .get(1)
                .series())
        .filteredOn(series -> series.style() == Figure.Style.AREA)
        .map(area -> Math.round(area.x()[0]) + " to " + Math.round(area.x()[area.x().length / 2]))
        .containsExactly("6 to 24", "36 to 54");
  }

  @Test
  void theTruthIsFoldedForAFoldedResultAlone() {
    Result folded = result(peak(0.6, 5), solution -> solution.foldedWith(Resolution.gaussian(4)));
    Plot plot = OVER_TRUTH.with("folded", folded).with("sharp", TRUTH);
    assertThat(Arrays.stream(errors(plot, 0))).allMatch(error -> Math.abs(error) < 1e-7);
    assertThat(errors(plot, 1)).containsOnly(0);
    assertThat(legend(plot))
        .containsExactly(
            "true, folded: gaussian of standard deviation 4.0",
            "true",
            "folded (folded: gaussian of standard deviation 4.0)",
            "sharp");
  }

  @Test
  void nineteenCurvesAndTheTruthDifferWithoutTheirColours() {
    Plot plot = OVER_TRUTH;
    for (int k = 0; k < 19; k++) {
      plot = plot.with("curve " + k, TRUTH);
    }
    assertThat(plot.figure().panels().get(0).series())
        .hasSize(20)
        .map(series -> series.pen().orElseThrow())
        .map(pen -> pen.dash() + " " + pen.marker())
        .doesNotHaveDuplicates();
  }

  @Test
  void theUsersLabelsAndRangesAreDrawn() {
    Plot plot =
        OVER_TRUTH
            .with("mine & <yours>", banded(0.1))
            .withTitle("A title")
            .withAxes("E [keV]", "S(E)")
            .withOmega(new Interval(20, 65))
            .withValues(new Interval(-1, 3))
            .withErrors(new Interval(-0.5, 0.25));
    assertThat(plot.figure().x().range()).contains(new Interval(20, 65));
    assertThat(frame(plot, 0)).isEqualTo(new Interval(-1, 3));
    assertThat(frame(plot, 1)).isEqualTo(new Interval(-0.5, 0.25));
    assertThat(plot.svg())
        .contains("A title", "E [keV]", "mine &amp; &lt;yours&gt; (95% band; trusted up to 60.0)")
        .isEqualTo(plot.svg());
    assertThat(plot.figure().panels().get(0).y().label()).isEqualTo("S(E)");
  }

  @Test
  void withoutARangeItShowsWhatAllResultsTrust() {
    Result shorter = result(TRUTH, solution -> solution.trustedIn(new Interval(0, 45)));
    assertThat(Plot.empty().with("a", banded(0.1)).with("b", shorter).figure().x().range())
        .contains(new Interval(0, 45));
  }

  @Test
  void aCurveThatIsHugeOrInfiniteIsStillDrawn() throws IOException {
    Plot plot =
        OVER_TRUTH
            .with("huge", x -> 1e300 * Math.sin(x))
            .with("pole", x -> 1 / Math.pow(x - 30, 2));
    plot.write(folder.resolve("p.PNG"));
    plot.write(folder.resolve("p.svg"));
    BufferedImage image = ImageIO.read(folder.resolve("p.PNG").toFile());
    // The first curve, in pale blue, crosses the upper panel wherever the sine changes its sign.
    assertThat(
            IntStream.range(0, image.getWidth() * 600)
                .filter(i -> image.getRGB(i / 600, i % 600) == 0xFF80B9D9)
                .count())
        .isGreaterThan(5000);
    assertThat(folder.resolve("p.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("pole (off scale)")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void whatCannotBeDrawnIsRefusedAndNothingIsWritten() {
    Path file = folder.resolve("p.svg");
    assertThatThrownBy(() -> Plot.empty().write(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no curve");
    assertThatThrownBy(() -> Plot.empty().with("a", TRUTH).write(file))
        .hasMessageContaining("range of energies");
    assertThatThrownBy(() -> Plot.empty().with("a", banded(1)).withErrors(RANGE).write(file))
        .hasMessageContaining("without a truth");
    assertThatThrownBy(() -> OVER_TRUTH.withTruth("true", x -> 1 / x).write(file))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> OVER_TRUTH.withValues(new Interval(1, 1)))
        .hasMessageContaining("one point");
    assertThatThrownBy(() -> OVER_TRUTH.withOmega(new double[] {2, 1}))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> OVER_TRUTH.write(folder.resolve("p.gif")))
        .hasMessageContaining(".svg or .png");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anErrorThatLeavesTheLowerPanelIsNamed() {
    Plot plot = OVER_TRUTH.with("near", peak(1.001, 3)).with("far", peak(1.02, 3));
    assertThat(legend(plot.withErrors(new Interval(-0.01, 0.01))))
        .contains("near", "far (error leaves the lower panel)");
  }
}
