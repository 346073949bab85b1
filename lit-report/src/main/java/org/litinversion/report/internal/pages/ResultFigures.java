package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.overlay.Overlay;
import org.litinversion.report.internal.overlay.Trace;

/** The figures of one result, and of several. */
public final class ResultFigures {
  /** More points than this cannot be seen, and only swell the file. */
  private static final int MOST_POINTS = 1000;

  private ResultFigures() {}

  public static Figure response(Tabulation table, String unit) {
    Result result = table.result();
    double[] omega = thinned(table.response().omega());
    List<Figure.Series> series = new ArrayList<>();
    result.band().ifPresent(band -> series.add(Overlay.area(result, band, omega)));
    series.add(
        new Figure.Series(result.method(), Figure.Style.LINE, omega, table.response().at(omega)));
    if (result.warnings().stream().anyMatch(warning -> warning.code().equals("few-lines"))
        && Vectors.largest(table.response().values()) == 0) {
      List<Line> shown =
          result.lines().stream().filter(line -> line.energy() <= result.trusted().to()).toList();
      return new Figure(
          "Lines, with no continuum",
          Figure.Axis.linear("ω", unit),
          Figure.Axis.linear("strength", ""),
          List.of(
              sticks(
                  "lines",
                  Stream.concat(
                          shown.stream(),
                          Stream.of(Line.of(omega[0], 0), Line.of(omega[omega.length - 1], 0)))
                      .toList(),
                  1)));
    }
    return new Figure(
        "Response",
        Figure.Axis.linear("ω", unit),
        Figure.Axis.linear(
            result.solution().resolution().map(r -> "R(ω), " + Overlay.folded(r)).orElse("R(ω)"),
            ""),
        series);
  }

  static Figure.Series sticks(String name, List<Line> lines, double scale) {
    return new Figure.Series(
        name,
        Figure.Style.STICKS,
        lines.stream()
            .flatMapToDouble(l -> DoubleStream.of(l.energy(), l.energy(), l.energy()))
            .toArray(),
        lines.stream().flatMapToDouble(l -> DoubleStream.of(0, scale * l.strength(), 0)).toArray());
  }

  /** The results of a comparison, which share their energies. */
  public static Figure overlay(List<ResultJson.Entry> entries, String unit) {
    List<Trace> traces = new ArrayList<>();
    entries.forEach(entry -> entry.table().ifPresent(one -> traces.add(trace(entry.label(), one))));
    Tabulation first = entries.stream().flatMap(e -> e.table().stream()).findFirst().orElseThrow();
    return overlay(traces, first.response().omega(), unit);
  }

  /** The curve is the one that was printed. */
  static Trace trace(String label, Tabulation table) {
    Result result = table.result();
    return new Trace(label, table.response(), result.band(), Optional.of(result), Optional.empty());
  }

  static Figure overlay(List<Trace> traces, double[] omega, String unit) {
    return new Overlay(
            "Responses", Figure.Axis.linear("ω", unit), Figure.Axis.linear("R(ω)", ""), traces)
        .at(thinned(omega));
  }

  static Figure scan(Scan scan) {
    List<Scan.Candidate> all = scan.candidates();
    List<Scan.Candidate> chosen = all.stream().filter(Scan.Candidate::chosen).toList();
    var values = all.stream().mapToDouble(Scan.Candidate::value).summaryStatistics();
    return new Figure(
        "Regularisation scan",
        new Figure.Axis(
            scan.parameter(), values.getMin() > 0 && values.getMax() > 100 * values.getMin()),
        new Figure.Axis("misfit", spansDecades(all)),
        Stream.of(
                candidates("candidates", Figure.Style.POINTS, all),
                candidates("chosen", Figure.Style.MARK, chosen))
            .filter(series -> series.x().length > 0)
            .toList());
  }

  private static boolean spansDecades(List<Scan.Candidate> candidates) {
    var misfits = candidates.stream().mapToDouble(Scan.Candidate::misfit).summaryStatistics();
    return misfits.getMin() > 0 && misfits.getMax() > 20 * misfits.getMin();
  }

  private static Figure.Series candidates(
      String name, Figure.Style style, List<Scan.Candidate> some) {
    return new Figure.Series(
        name,
        style,
        some.stream().mapToDouble(Scan.Candidate::value).toArray(),
        some.stream().mapToDouble(Scan.Candidate::misfit).toArray());
  }

  static double[] thinned(double[] values) {
    int count = Math.min(MOST_POINTS, values.length);
    return IntStream.range(0, count)
        .mapToDouble(i -> values[(int) ((values.length - 1L) * i / Math.max(1, count - 1))])
        .toArray();
  }
}
