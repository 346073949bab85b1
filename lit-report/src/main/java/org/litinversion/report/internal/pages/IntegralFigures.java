package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.report.internal.text.ComparisonTable;

/** One figure for each weight: its histogram or its curve, with errors, inside the bounds. */
public final class IntegralFigures {
  /** More figures than this make a page unreadable; its table still has every row. */
  private static final int MOST = 12;

  private final List<Integral> rows;
  private final Interval trusted;

  /** Bins are drawn as steps, and running sums and foldings as curves. */
  private final boolean steps;

  private IntegralFigures(List<Integral> rows, Interval trusted) {
    this.rows = rows;
    this.trusted = trusted;
    steps =
        rows.size() == 1
            || (rows.get(0).from() != rows.get(0).to() && rows.get(0).from() != rows.get(1).from());
  }

  public static List<Figure> of(Integrals integrals, Interval trusted, String unit) {
    return integrals.all().stream()
        .collect(Collectors.groupingBy(Integral::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .limit(MOST)
        .map(rows -> new IntegralFigures(rows, trusted).figure(unit))
        .toList();
  }

  private Figure figure(String unit) {
    Integral first = rows.get(0);
    List<Figure.Series> series = new ArrayList<>();
    if (rows.stream()
        .anyMatch(
            row ->
                Double.isFinite(row.bounds().lower()) || Double.isFinite(row.bounds().upper()))) {
      series.add(bounds());
    }
    // The first line has the colour of the bounds, so it is the one that they bound.
    if (boundsTheDirectSum(first)) {
      series.add(
          new Figure.Series(
              "direct sum",
              Figure.Style.LINE,
              places(),
              heights(row -> row.direct().orElseThrow())));
    }
    series.add(new Figure.Series("value", Figure.Style.LINE, places(), heights(Integral::value)));
    if (first.error().isPresent()) {
      series.add(errorBars());
    }
    String kind = steps ? "integral" : first.from() == first.to() ? "folded value" : "running sum";
    return new Figure(
        "Weight: " + first.name(),
        Figure.Axis.linear("ω", unit),
        Figure.Axis.linear(kind, first.unit()),
        series);
  }

  private static boolean boundsTheDirectSum(Integral row) {
    return row.direct().isPresent() && row.bounds().kind() == Bounds.Kind.TRUNCATED_MODEL;
  }

  private double shown(double energy) {
    return Double.isFinite(energy) ? energy : energy < 0 ? trusted.from() : trusted.to();
  }

  private double[] places() {
    return rows.stream()
        .flatMapToDouble(
            row -> steps ? DoubleStream.of(row.from(), row.to()) : DoubleStream.of(row.to()))
        .map(this::shown)
        .toArray();
  }

  private double[] heights(ToDoubleFunction<Integral> height) {
    return rows.stream()
        .mapToDouble(height)
        .flatMap(y -> steps ? DoubleStream.of(y, y) : DoubleStream.of(y))
        .toArray();
  }

  /** A missing bound is drawn beyond all else in the figure. */
  private Figure.Series bounds() {
    var all =
        rows.stream()
            .flatMapToDouble(
                row -> DoubleStream.of(row.bounds().lower(), row.bounds().upper(), row.value()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = (all.getMax() - all.getMin()) / 2;
    double[] x = places();
    double[] lower = heights(row -> Math.max(row.bounds().lower(), all.getMin() - margin));
    double[] upper = heights(row -> Math.min(row.bounds().upper(), all.getMax() + margin));
    int count = x.length;
    IntUnaryOperator around = i -> i < count ? i : 2 * count - 1 - i;
    boolean open = rows.stream().anyMatch(row -> !row.bounds().reason().isEmpty());
    String name =
        switch (rows.get(0).bounds().kind()) {
          case ESTIMATED_ERRORS -> "bounds, from estimated errors";
          case TRUNCATED_MODEL ->
              boundsTheDirectSum(rows.get(0))
                  ? "bounds on the direct sum"
                  : "bounds on the truncated model";
          default -> "95% bounds";
        };
    return new Figure.Series(
        name + (open ? ", open on one side" : ""),
        Figure.Style.AREA,
        IntStream.range(0, 2 * count).mapToDouble(i -> x[around.applyAsInt(i)]).toArray(),
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> (i < count ? lower : upper)[around.applyAsInt(i)])
            .toArray());
  }

  private Figure.Series errorBars() {
    return new Figure.Series(
        "± one standard deviation",
        Figure.Style.BARS,
        rows.stream()
            .mapToDouble(row -> steps ? (shown(row.from()) + shown(row.to())) / 2 : shown(row.to()))
            .flatMap(x -> DoubleStream.of(x, x))
            .toArray(),
        rows.stream()
            .flatMapToDouble(
                row ->
                    DoubleStream.of(-1, 1).map(side -> row.value() + side * row.error().orElse(0)))
            .toArray());
  }

  /** The table of the integrals, with its header. */
  static List<List<String>> table(Integrals integrals) {
    boolean direct = integrals.get(0).direct().isPresent();
    String bounded = boundsTheDirectSum(integrals.get(0)) ? " of the direct sum" : "";
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "weight",
            "from",
            "to",
            "value",
            "error",
            "lower" + (bounded.isEmpty() ? "" : " bound" + bounded),
            "upper" + (bounded.isEmpty() ? "" : " bound" + bounded),
            direct ? "direct sum" : ""));
    for (Integral one : integrals.all()) {
      rows.add(
          List.of(
              one.name() + (one.unit().isEmpty() ? "" : " [" + one.unit() + "]"),
              text(one.from(), "−∞"),
              text(one.to(), "∞"),
              text(one.value(), ""),
              one.error().isPresent() ? Columns.scientific(one.error().getAsDouble()) : "none",
              text(one.bounds().lower(), "no bound"),
              text(one.bounds().upper(), "no bound"),
              direct ? text(one.direct().orElseThrow(), "") : ""));
    }
    return rows;
  }

  private static String text(double value, String infinite) {
    return Double.isFinite(value) ? ComparisonTable.rounded(String.valueOf(value)) : infinite;
  }
}
