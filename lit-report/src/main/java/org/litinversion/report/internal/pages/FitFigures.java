package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Data;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.text.ComparisonTable;

/** A result's data beside its fit, and the residuals. */
final class FitFigures {
  /** Positive data that span more than this factor get a logarithmic axis. */
  private static final double DECADES = 100;

  private FitFigures() {}

  static List<Figure> of(Result result, String unit) {
    return result.problem().data() instanceof Transform table
        ? ofTable(result, table, unit)
        : ofRows(result, result.problem().data());
  }

  private static List<Figure> ofTable(Result result, Transform data, String unit) {
    List<Figure.Series> series = new ArrayList<>(byWidth("data", Figure.Style.POINTS, data));
    series.addAll(byWidth("fit", Figure.Style.LINE, data.withValues(result.backTransform())));
    Figure.Axis sigmaR = Figure.Axis.linear("σR", unit);
    return List.of(
        new Figure("Data and fit", sigmaR, Figure.Axis.linear("L", ""), series),
        new Figure(
            "Residuals",
            sigmaR,
            Figure.Axis.linear("(fit − data) / L", ""),
            byWidth(
                "residual",
                Figure.Style.POINTS,
                data.withValues(residuals(result, ErrorModel.envelope(data))))));
  }

  private static List<Figure> ofRows(Result result, Data data) {
    double[] positions = data.positions();
    int[] order =
        IntStream.range(0, positions.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> positions[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] x = Vectors.select(positions, order);
    double[] values = Vectors.select(data.values(), order);
    double[] fit = Vectors.select(result.backTransform(), order);
    double[] residuals = Vectors.select(residuals(result, Stated.errors(data)), order);
    DoubleSummaryStatistics all =
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(fit)).summaryStatistics();
    Figure.Axis axis = Figure.Axis.linear(data.axis(), "");
    return List.of(
        new Figure(
            "Data and fit",
            axis,
            new Figure.Axis(
                data.kind() + " data", all.getMin() > 0 && all.getMax() > DECADES * all.getMin()),
            List.of(
                series("data", Figure.Style.POINTS, x, values),
                series("fit", Figure.Style.LINE, x, fit))),
        new Figure(
            "Residuals",
            axis,
            Figure.Axis.linear("(fit − data) / error", ""),
            List.of(series("residual", Figure.Style.POINTS, x, residuals))));
  }

  private static double[] residuals(Result result, double[] sizes) {
    double[] relative = result.residuals();
    Arrays.setAll(relative, i -> relative[i] / sizes[i]);
    return relative;
  }

  private static List<Figure.Series> byWidth(String name, Figure.Style style, Transform data) {
    List<Transform> parts = data.byWidth();
    return parts.stream()
        .map(
            part ->
                series(
                    parts.size() == 1
                        ? name
                        : ComparisonTable.rounded(name + ", σI = " + part.sigmaI()),
                    style,
                    part.sigmaR(),
                    part.values()))
        .toList();
  }

  private static Figure.Series series(String name, Figure.Style style, double[] x, double[] y) {
    return new Figure.Series(name, style, ResultFigures.thinned(x), ResultFigures.thinned(y));
  }
}
