package org.litinversion.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Result;
import org.litinversion.io.OutputFiles;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Series;
import org.litinversion.pipeline.Step;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.pages.IntegralFigures;
import org.litinversion.report.internal.pages.Reports;
import org.litinversion.report.internal.pages.ResultFigures;
import org.litinversion.report.internal.pages.SeriesFigures;
import org.litinversion.report.internal.text.ComparisonTable;

/**
 * The main figure and the self-contained page of a result or a comparison. Drawing needs a font on
 * the machine, and throws an {@link InversionException} without one. Immutable.
 */
public final class Report {
  private final Function<String, Figure> figure;
  private final BiFunction<List<String>, String, String> page;
  private final String unit;
  private final List<String> comments;

  private Report(
      Function<String, Figure> figure,
      BiFunction<List<String>, String, String> page,
      String unit,
      List<String> comments) {
    this.figure = figure;
    this.page = page;
    this.unit = unit;
    this.comments = comments;
  }

  /** The step that ends a pipeline in a file, as {@link #write} does, and passes its result on. */
  public static Step<Result, Result> to(Path file) {
    extension(file);
    return (result, progress) -> {
      of(Tabulator.standard().apply(result)).write(file);
      return result;
    };
  }

  /** Of one result, from a {@link Tabulator} or from JSON. */
  public static Report of(Tabulation table) {
    return new Report(
        unit -> ResultFigures.response(table, unit),
        (comments, unit) -> Reports.of(table, List.of(), (page, label) -> {}, comments, unit),
        "",
        List.of());
  }

  /** Of a result with its integrals. The main figure is that of the first weight. */
  public static Report of(Tabulation table, Integrals integrals) {
    Interval trusted = table.result().trusted();
    return new Report(
        unit -> IntegralFigures.of(integrals, trusted, unit).get(0),
        (comments, unit) ->
            Reports.of(
                table,
                integrals.warnings(),
                (page, label) -> Reports.integrals(page, integrals, trusted, label),
                comments,
                unit),
        "",
        List.of());
  }

  /** Of a series, whose result the table must be of. The main figure has every run. */
  public static Report of(Tabulation table, Series series) {
    return new Report(
        unit -> SeriesFigures.responses(table, series, unit),
        (comments, unit) ->
            Reports.of(
                table,
                List.of(),
                (page, label) -> SeriesFigures.addTo(page, table, series, label),
                comments,
                unit),
        "",
        List.of());
  }

  /** Of a comparison in which at least one inversion has a result. */
  public static Report of(List<ResultJson.Entry> comparison) {
    if (comparison.stream().allMatch(entry -> entry.table().isEmpty())) {
      throw new InvalidInputException("the comparison has no result to report");
    }
    ComparisonTable table = new ComparisonTable(List.copyOf(comparison));
    return new Report(
        unit -> ResultFigures.overlay(table.entries(), unit),
        (comments, unit) -> Reports.of(table, comments, unit),
        "",
        List.of());
  }

  /** With the unit of energy on the axes. */
  public Report withUnit(String name) {
    return new Report(figure, page, name, comments);
  }

  /** With the input's comments at the foot of the page. */
  public Report withComments(List<String> lines) {
    return new Report(figure, page, unit, List.copyOf(lines));
  }

  /** The page. */
  public String html() {
    Charts.requireFont();
    return page.apply(comments, unit);
  }

  /** Writes the page to a name that ends in .html, or the figure to one in .svg or .png. */
  public void write(Path file) {
    try (OutputFiles files = new OutputFiles()) {
      addTo(files, file);
      files.commit();
    }
  }

  /** The same as one of several files that are written together. */
  public void addTo(OutputFiles files, Path file) {
    String extension = extension(file);
    Charts.requireFont();
    if (extension.equals("html")) {
      files.addText(file, out -> out.write(html()));
    } else {
      Figure drawn = figure.apply(unit);
      files.add(file, out -> out.write(Charts.picture(drawn, extension)));
    }
  }

  private static String extension(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
      return "html";
    }
    return Charts.extension(file)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "a report needs a name that ends in .html, .svg or .png, not " + file));
  }
}
