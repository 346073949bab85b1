package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Series;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Pen;
import org.litinversion.report.internal.overlay.Trace;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.report.internal.text.ComparisonTable;

/** How the response and its moments converge with the basis. */
public final class SeriesFigures {
  /** A change below this share is rounding, and is drawn there. */
  private static final double FLOOR = 1e-12;

  private SeriesFigures() {}

  /** Every run's response, under the band of the last. */
  public static Figure responses(Tabulation table, Series series, String unit) {
    int last = series.runs().size();
    List<Trace> traces = new ArrayList<>(List.of(ResultFigures.trace("run " + last, table)));
    for (int k = last - 1; k > 0; k--) {
      traces.add(Trace.of("run " + k, series.runs().get(k - 1).result()).withoutBand());
    }
    return ResultFigures.overlay(traces, table.response().omega(), unit);
  }

  private static Figure changes(Series series) {
    List<Series.Run> runs = series.runs();
    double[] numbers = IntStream.rangeClosed(2, runs.size()).asDoubleStream().toArray();
    Figure.Style style = runs.size() > 2 ? Figure.Style.LINE : Figure.Style.MARK;
    List<Figure.Series> curves = new ArrayList<>();
    curves.add(
        new Figure.Series(
            "R",
            style,
            numbers,
            runs.stream()
                .skip(1)
                .mapToDouble(run -> Math.max(FLOOR, run.change().orElseThrow()))
                .toArray()));
    for (int j = 0; j < commonMoments(series); j++) {
      int index = j;
      IntFunction<double[]> value = k -> new double[] {runs.get(k).moments().get(index).value()};
      curves.add(
          new Figure.Series(
              "moment " + runs.get(0).moments().get(j).order(),
              style,
              numbers,
              IntStream.range(1, runs.size())
                  .mapToDouble(
                      k ->
                          Math.max(
                              FLOOR, Vectors.relativeDistance(value.apply(k - 1), value.apply(k))))
                  .toArray()));
    }
    return new Figure(
        "Change from the run before",
        Figure.Axis.linear("run", ""),
        new Figure.Axis("relative change", true),
        IntStream.range(0, curves.size())
            .mapToObj(k -> curves.get(k).drawnWith(Pen.of(k, false)))
            .toList());
  }

  private static int commonMoments(Series series) {
    return series.runs().stream().mapToInt(run -> run.moments().size()).min().orElseThrow();
  }

  /** Adds both figures and the table to a page. */
  public static void addTo(Page page, Tabulation table, Series series, String unit) {
    int count = commonMoments(series);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("run", "change of R"),
                series.runs().get(0).moments().stream()
                    .limit(count)
                    .map(m -> "moment " + m.order()))
            .toList());
    for (Series.Run run : series.runs()) {
      rows.add(
          Stream.concat(
                  Stream.of(
                      String.valueOf(rows.size()),
                      run.change().isPresent()
                          ? Columns.scientific(run.change().getAsDouble())
                          : "-"),
                  run.moments().stream()
                      .limit(count)
                      .map(
                          m ->
                              m.error().isPresent()
                                  ? Reports.withError(m.value(), m.error().getAsDouble())
                                  : ComparisonTable.rounded(String.valueOf(m.value()))))
              .toList());
    }
    page.heading("Convergence")
        .figures(List.of(responses(table, series, unit), changes(series)))
        .table(rows);
  }
}
