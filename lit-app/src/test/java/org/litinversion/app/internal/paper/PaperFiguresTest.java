package org.litinversion.app.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.io.OutputFiles;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Pen;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;

/** The figures against their captions, with results that are all 10% above the double peak. */
class PaperFiguresTest {
  private static final List<Plate> PLATES = new PaperFigures(results()).all();

  @TempDir Path folder;

  private static Map<String, Result> results() {
    Benchmark peaks = PaperBenchmarks.doublePeak(5);
    Solution high = Solution.of(x -> 1.1 * peaks.truth().at(x), new Interval(0, 200));
    Result result = Result.of("high", peaks.problem(), high, peaks.problem().data().values(), 0);
    Map<String, Result> all = new HashMap<>();
    for (String name :
        List.of(
            "deuteron-20fm",
            "double-peak-5",
            "double-peak-10",
            "double-peak-20",
            "double-peak-40")) {
      for (String run :
          ("wavelet;fridman;banach;basis;wavelet 15;wavelet 31;wavelet 63;wavelet 31,15,7;"
                  + "fridman 20/12;fridman 40/20;fridman 40/120")
              .split(";", -1)) {
        all.put(name + " " + run, result);
      }
    }
    return all;
  }

  private static String described(Figure.Series series) {
    Pen pen = series.pen().orElseThrow();
    Enum<?> style = pen.dash() == Pen.Dash.NONE ? pen.marker() : pen.dash();
    return series.name() + ": " + style.name().toLowerCase(Locale.ROOT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "2 # cut off at 20 fm: full",
        "3 # wavelet 15: full; wavelet 31: dashed",
        "4 # fridman 20/12: full; fridman 40/20: dashed; fridman 40/120: dotted",
        "5 # true: full; wavelet 15: dashed; fridman 20/12: dash_dotted; banach: dotted"
            + " | wavelet 15: dashed; fridman 20/12: dash_dotted; banach: dotted",
        "6 # true: full",
        "8 # true: full; basis: dashed",
        "9 # wavelet, 5 MeV: full; fridman, 5 MeV: cross; banach, 5 MeV: point"
            + " | wavelet, 10 MeV: full; fridman, 10 MeV: cross; banach, 10 MeV: point",
        "10 # true: full; wavelet: dashed; fridman: dash_dotted; banach: dotted"
            + " | error of wavelet: full; error of fridman × 0.2: cross; error of banach: point",
        "11 # true: full; wavelet: dashed; fridman: dash_dotted; banach: dotted"
            + " | wavelet: dashed; fridman: dash_dotted; banach: dotted",
        "12 # wavelet 31: full; wavelet 31,15,7: dashed"
      })
  void aFigureHasThePanelsCurvesAndStylesOfItsCaption(int number, String caption) {
    assertThat(
            PLATES.get(number - 1).figure().panels().stream()
                .map(
                    panel ->
                        panel.series().stream()
                            .map(PaperFiguresTest::described)
                            .collect(Collectors.joining("; ")))
                .collect(Collectors.joining(" | ")))
        .isEqualTo(caption);
  }

  private List<String> table(int number, String suffix) throws IOException {
    try (OutputFiles files = new OutputFiles()) {
      PLATES.get(number - 1).addTo(files, folder, "figure");
      files.commit();
    }
    return Files.readAllLines(folder.resolve("figure" + suffix + ".dat"));
  }

  @Test
  void fridmansErrorAloneIsShrunkAndTheErrorsHaveATableWithoutGaps() throws IOException {
    List<String> rows = table(10, "-errors").stream().filter(row -> !row.startsWith("#")).toList();
    assertThat(rows).hasSize(321).noneMatch(row -> row.contains("NaN"));
    assertThat(
            List.of(rows.get(0).split(" ", -1)).stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(new double[] {10, 0.1, 0.02, 0.1}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2; x cut_off_at_20_fm converged",
        "3; x wavelet_15 wavelet_31 true",
        "5; x wavelet_15 fridman_20/12 banach true",
        "12; x wavelet_31 wavelet_31,15,7 true wavelet_63"
      })
  void aTableKeepsItsReferenceColumns(int number, String header) throws IOException {
    assertThat(table(number, "")).contains("# " + header);
  }

  @Test
  void bothPanelsOfFigureNineNameTheRelativeErrorInOneScale() {
    Map<String, Result> all = results();
    Benchmark peaks = PaperBenchmarks.doublePeak(5);
    Solution close = Solution.of(x -> 1.0001 * peaks.truth().at(x), new Interval(0, 200));
    for (String method : List.of("wavelet", "fridman", "banach")) {
      all.put(
          "double-peak-5 " + method,
          Result.of("close", peaks.problem(), close, peaks.problem().data().values(), 0));
    }
    Plate nine = new PaperFigures(all).all().get(8);
    assertThat(nine.figure().panels())
        .extracting(panel -> panel.y().label())
        .containsExactly("relative error", "relative error");
    assertThat(Charts.svg(nine.figure())).contains(">0.0001<");
  }
}
