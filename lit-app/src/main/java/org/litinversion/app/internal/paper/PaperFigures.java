package org.litinversion.app.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;

/** Our counterparts of the paper's twelve figures. */
final class PaperFigures {
  private static final Figure.Axis OMEGA = Figure.Axis.linear("ω", "MeV");
  private static final Figure.Axis SIGMA_R = Figure.Axis.linear("σR", "MeV");
  private static final List<String> NEW_METHODS = List.of("wavelet", "fridman", "banach");

  private final Map<String, Result> results;
  private final Benchmark deuteron = PaperBenchmarks.roughDeuteron();
  private final Response doublePeak = PaperBenchmarks.doublePeak(5).truth();

  PaperFigures(Map<String, Result> results) {
    this.results = results;
  }

  List<Figure> all() {
    return List.of(
        mexicanHat(),
        deuteronTransform(),
        ofDeuteron("3. Deuteron with 15 and 31 wavelets", "wavelet 15", "wavelet 31"),
        ofDeuteron(
            "4. Deuteron with Fridman's iteration (points/steps)",
            "fridman 20/12",
            "fridman 40/20",
            "fridman 40/120"),
        ofDeuteron(
            "5. Deuteron with the three new methods", "wavelet 15", "fridman 20/12", "banach"),
        ofDoublePeak("6. The double peak", 5, List.of()),
        doublePeakTransforms(),
        ofDoublePeak("8. The standard method at σI = 5 MeV", 5, List.of("basis")),
        relativeErrors(),
        ofDoublePeak("10. The new methods at σI = 20 MeV", 20, NEW_METHODS),
        ofDoublePeak("11. The new methods at σI = 40 MeV", 40, NEW_METHODS),
        ofDoublePeak(
            "12. An oscillating and a calm set at σI = 40 MeV",
            40,
            List.of("wavelet 63", "wavelet 31,15,7")));
  }

  private static Figure mexicanHat() {
    return new Figure(
        "1. The Mexican hat",
        Figure.Axis.linear("x", ""),
        Figure.Axis.linear("φ(x)", ""),
        List.of(
            line("hat", new Interval(-5, 5).points(201), x -> (1 - x * x) * Math.exp(-x * x / 2))));
  }

  private Figure deuteronTransform() {
    Transform rough = deuteron.problem().transform();
    Transform converged = PaperBenchmarks.convergedDeuteron().problem().transform();
    return new Figure(
        "2. The deuteron's transform at σI = 10 MeV",
        SIGMA_R,
        Figure.Axis.linear("L", "MeV⁻²"),
        List.of(
            new Figure.Series(
                "cut off at 20 fm", Figure.Style.LINE, rough.sigmaR(), rough.values()),
            new Figure.Series(
                "converged", Figure.Style.DASHED, converged.sigmaR(), converged.values())));
  }

  private Figure ofDeuteron(String title, String... labels) {
    return new Figure(
        title,
        OMEGA,
        Figure.Axis.linear("R", "MeV⁻¹"),
        responses(
            deuteron.name(), List.of(labels), deuteron.truth(), new Interval(0, 170).points(341)));
  }

  private Figure ofDoublePeak(String title, int width, List<String> labels) {
    return new Figure(
        title,
        OMEGA,
        Figure.Axis.linear("R", "arbitrary units"),
        responses("double-peak-" + width, labels, doublePeak, new Interval(0, 120).points(481)));
  }

  private List<Figure.Series> responses(
      String name, List<String> labels, Response truth, double[] omega) {
    return Stream.concat(
            labels.stream().map(label -> line(label, omega, result(name + " " + label).response())),
            Stream.of(new Figure.Series("true", Figure.Style.DASHED, omega, truth.at(omega))))
        .toList();
  }

  private Figure doublePeakTransforms() {
    List<Figure.Series> series = new ArrayList<>();
    for (double width : PaperBenchmarks.WIDTHS) {
      Transform data = PaperBenchmarks.doublePeak(width).problem().transform().times(width / 5);
      String name = "σI = " + (int) width + " MeV" + (width == 5 ? "" : ", × " + (int) width / 5);
      series.add(new Figure.Series(name, Figure.Style.LINE, data.sigmaR(), data.values()));
    }
    return new Figure(
        "7. Transforms of the double peak",
        SIGMA_R,
        Figure.Axis.linear("L", "arbitrary units"),
        series);
  }

  private Figure relativeErrors() {
    double[] omega = new Interval(10, 90).points(321);
    List<Figure.Series> series = new ArrayList<>();
    for (int width : new int[] {5, 10}) {
      for (String method : NEW_METHODS) {
        Response found = result("double-peak-" + width + " " + method).response();
        series.add(
            line(method + ", " + width + " MeV", omega, x -> found.at(x) / doublePeak.at(x) - 1));
      }
    }
    return new Figure(
        "9. Relative errors at σI = 5 and 10 MeV",
        OMEGA,
        Figure.Axis.linear("R / true R − 1", ""),
        series);
  }

  private Result result(String name) {
    return Objects.requireNonNull(results.get(name), name);
  }

  private static Figure.Series line(String name, double[] x, Response curve) {
    return new Figure.Series(name, Figure.Style.LINE, x, curve.at(x));
  }
}
