package org.litinversion.app.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Pen;
import org.litinversion.report.internal.charts.Pen.Dash;
import org.litinversion.report.internal.charts.Pen.Marker;
import org.litinversion.report.internal.overlay.Overlay;
import org.litinversion.report.internal.overlay.Trace;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.PaperBenchmarks;

/**
 * Our counterparts of the paper's twelve figures, with the curves, panels and line styles that
 * their captions name. Beside a truth, an overlay's own order of styles is that of the paper.
 */
final class PaperFigures {
  private static final Figure.Axis OMEGA = Figure.Axis.linear("ω", "MeV");
  private static final Figure.Axis SIGMA_R = Figure.Axis.linear("σR", "MeV");
  private static final Figure.Axis OF_DEUTERON = Figure.Axis.linear("R", "MeV⁻¹");
  private static final Figure.Axis OF_PEAKS = Figure.Axis.linear("R", "arbitrary units");
  private static final double[] DEUTERON_OMEGA = new Interval(0, 170).points(341);
  private static final double[] PEAKS_OMEGA = new Interval(0, 120).points(481);
  private static final String[] NEW_METHODS = {"wavelet", "fridman", "banach"};

  /** The errors of the new methods in figures 9 and 10: a full line, crosses and points. */
  private static final List<Pen> ERROR_PENS =
      List.of(
          Pen.full(0),
          Pen.full(1).with(Dash.NONE, Marker.CROSS),
          Pen.full(2).with(Dash.NONE, Marker.POINT));

  /** The factor on Fridman's error in figure 10. */
  private static final double SHRUNK = 0.2;

  private final Map<String, Result> results;
  private final Benchmark deuteron = PaperBenchmarks.roughDeuteron();
  private final Benchmark doublePeak = PaperBenchmarks.doublePeak(5);

  PaperFigures(Map<String, Result> results) {
    this.results = results;
  }

  List<Plate> all() {
    Trace converged = trace("converged", PaperBenchmarks.convergedDeuteron().problem().transform());
    Trace ofDeuteron = Trace.of(Plate.TRUTH, deuteron.truth());
    return List.of(
        new Plate(mexicanHat()),
        new Plate(deuteronTransform(), converged),
        new Plate(wavelets(), ofDeuteron),
        new Plate(fridman(), ofDeuteron),
        new Plate(finalRuns()),
        new Plate(ofPeaks("6. The double peak", List.of()).at(PEAKS_OMEGA)),
        new Plate(doublePeakTransforms()),
        new Plate(standardMethod()),
        new Plate(relativeErrors()),
        new Plate(atTwenty()),
        new Plate(atForty()),
        new Plate(
            twoSets(),
            Trace.of(Plate.TRUTH, doublePeak.truth()),
            traces("double-peak-40", "wavelet 63").get(0)));
  }

  private static Figure mexicanHat() {
    double[] x = new Interval(-5, 5).points(201);
    Response hat = t -> (1 - t * t) * Math.exp(-t * t / 2);
    return new Figure(
        "1. The Mexican hat",
        Figure.Axis.linear("x", ""),
        Figure.Axis.linear("φ(x)", ""),
        List.of(new Figure.Series("hat", Figure.Style.LINE, x, hat.at(x))));
  }

  private Figure deuteronTransform() {
    Transform rough = deuteron.problem().transform();
    return new Overlay(
            "2. The deuteron's transform at σI = 10 MeV",
            SIGMA_R,
            Figure.Axis.linear("L", "MeV⁻²"),
            List.of(trace("cut off at 20 fm", rough)))
        .at(rough.sigmaR());
  }

  private Figure wavelets() {
    List<Trace> runs = traces(deuteron.name(), "wavelet 15", "wavelet 31");
    return new Overlay("3. Deuteron with 15 and 31 wavelets", OMEGA, OF_DEUTERON, runs)
        .at(DEUTERON_OMEGA);
  }

  private Figure fridman() {
    List<Trace> runs = traces(deuteron.name(), "fridman 20/12", "fridman 40/20", "fridman 40/120");
    Trace dotted = runs.get(2).drawnWith(Pen.full(2).with(Dash.DOTTED, Marker.NONE));
    return new Overlay(
            "4. Deuteron with Fridman's iteration (points/steps)",
            OMEGA,
            OF_DEUTERON,
            List.of(runs.get(0), runs.get(1), dotted))
        .at(DEUTERON_OMEGA);
  }

  private Figure finalRuns() {
    return overTruth(
            "5. Deuteron with the three new methods",
            OF_DEUTERON,
            deuteron.truth(),
            traces(deuteron.name(), "wavelet 15", "fridman 20/12", "banach"))
        .at(DEUTERON_OMEGA);
  }

  private Figure doublePeakTransforms() {
    List<Trace> traces = new ArrayList<>();
    for (double width : PaperBenchmarks.WIDTHS) {
      Transform data = PaperBenchmarks.doublePeak(width).problem().transform().times(width / 5);
      String name = "σI = " + (int) width + " MeV" + (width == 5 ? "" : ", × " + (int) width / 5);
      traces.add(trace(name, data));
    }
    return new Overlay(
            "7. Transforms of the double peak",
            SIGMA_R,
            Figure.Axis.linear("L", "arbitrary units"),
            traces)
        .at(doublePeak.problem().transform().sigmaR());
  }

  private Figure standardMethod() {
    return ofPeaks("8. The standard method at σI = 5 MeV", traces("double-peak-5", "basis"))
        .withoutErrors(PEAKS_OMEGA);
  }

  private Figure relativeErrors() {
    double[] omega = doublePeak.range().points(321);
    List<Figure.Panel> panels = new ArrayList<>();
    for (int width : new int[] {5, 10}) {
      List<Figure.Series> series = new ArrayList<>();
      for (int k = 0; k < NEW_METHODS.length; k++) {
        series.add(
            error(NEW_METHODS[k] + ", " + width + " MeV", k, width, 1, omega)
                .drawnWith(ERROR_PENS.get(k))
                .listedAs(panels.isEmpty() ? NEW_METHODS[k] : ""));
      }
      panels.add(new Figure.Panel(Figure.Axis.linear("relative error", ""), series, 1));
    }
    return new Figure("9. Relative errors at σI = 5 MeV (top) and 10 MeV", OMEGA, panels);
  }

  private Figure atTwenty() {
    return newMethods(
        "10. The new methods at σI = 20 MeV",
        20,
        k -> {
          boolean shrunk = NEW_METHODS[k].equals("fridman");
          String name = "error of " + NEW_METHODS[k] + (shrunk ? " × " + SHRUNK : "");
          return error(name, k, 20, shrunk ? SHRUNK : 1, PEAKS_OMEGA).drawnWith(ERROR_PENS.get(k));
        });
  }

  private Figure atForty() {
    return newMethods(
        "11. The new methods at σI = 40 MeV",
        40,
        k -> error(NEW_METHODS[k], k, 40, 1, PEAKS_OMEGA).drawnWith(Pen.of(k, true)).listedAs(""));
  }

  private Figure twoSets() {
    List<Trace> runs = traces("double-peak-40", "wavelet 31", "wavelet 31,15,7");
    return new Overlay("12. Two sets of wavelets at σI = 40 MeV", OMEGA, OF_PEAKS, runs)
        .at(PEAKS_OMEGA);
  }

  /** The curves over the truth, and below them an error for each. */
  private Figure newMethods(String title, int width, IntFunction<Figure.Series> error) {
    Figure plain =
        ofPeaks(title, traces("double-peak-" + width, NEW_METHODS)).withoutErrors(PEAKS_OMEGA);
    Figure.Panel lower =
        new Figure.Panel(
            Figure.Axis.linear("relative error", ""),
            IntStream.range(0, NEW_METHODS.length).mapToObj(error).toList(),
            Overlay.LOWER);
    return new Figure(title, plain.x(), List.of(plain.panels().get(0), lower));
  }

  /** A new method's relative error times a factor, in the range that the claims are about. */
  private Figure.Series error(String name, int method, int width, double factor, double[] omega) {
    Response found = traces("double-peak-" + width, NEW_METHODS).get(method).curve();
    Response error =
        x ->
            doublePeak.range().contains(x)
                ? factor * (found.at(x) / doublePeak.truth().at(x) - 1)
                : Double.NaN;
    return new Figure.Series(name, Figure.Style.LINE, omega, error.at(omega));
  }

  private Overlay ofPeaks(String title, List<Trace> traces) {
    return overTruth(title, OF_PEAKS, doublePeak.truth(), traces);
  }

  private static Overlay overTruth(
      String title, Figure.Axis y, Response truth, List<Trace> traces) {
    return new Overlay(
        title, OMEGA, y, Optional.empty(), traces, Optional.of(Trace.of(Plate.TRUTH, truth)));
  }

  /** The paper shows no bands. */
  private List<Trace> traces(String benchmark, String... labels) {
    return Stream.of(labels)
        .map(
            label ->
                Trace.of(label, Objects.requireNonNull(results.get(benchmark + " " + label), label))
                    .withoutBand())
        .toList();
  }

  private static Trace trace(String name, Transform data) {
    return Trace.of(name, Curve.of(data.sigmaR(), data.values()));
  }
}
