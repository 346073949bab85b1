package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.text.ComparisonTable;

/** The report pages of {@code invert} and {@code compare}. */
public final class Reports {
  private static final Set<String> SHOWN_APART = Set.of("command", "warning", "input", "version");

  private Reports() {}

  public static String of(Tabulation table, List<String> comments, String unit) {
    Page page =
        new Page("Inversion" + note(table, "input").map(name -> " of " + name).orElse(""))
            .warnings(table.result().warnings().stream().map(Warning::message).toList())
            .figures(List.of(ResultFigures.response(table, unit)))
            .heading("Fit and settings");
    details(page, table, List.of(), unit);
    return origin(page, table, comments);
  }

  public static String of(ComparisonTable comparison, List<String> comments, String unit) {
    Page page =
        new Page(
                "Comparison"
                    + note(comparison.first(), "input").map(name -> " on " + name).orElse(""))
            .warnings(comparison.warnings())
            .figures(List.of(ResultFigures.overlay(comparison.entries(), unit)))
            .table(comparison.rows())
            .paragraph(
                "The misfit is the root-mean-square residual relative to L. The distance is the"
                    + " relative L2 distance from the median of the other responses.");
    for (ResultJson.Entry entry : comparison.entries()) {
      entry
          .table()
          .ifPresent(
              table ->
                  details(
                      page.heading(entry.label()),
                      table,
                      List.of(ResultFigures.response(table, unit)),
                      unit));
    }
    return origin(page, comparison.first(), comments);
  }

  private static void details(Page page, Tabulation table, List<Figure> leading, String unit) {
    Result result = table.result();
    List<Figure> figures = new ArrayList<>(leading);
    figures.add(ResultFigures.fit(result, unit));
    figures.add(ResultFigures.residuals(result, unit));
    result
        .solution()
        .scan()
        .filter(s -> !s.candidates().isEmpty())
        .map(ResultFigures::scan)
        .ifPresent(figures::add);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("quantity", "value")));
    TableWriter.describe(table).stream()
        .filter(note -> !SHOWN_APART.contains(note.name()))
        .forEach(note -> rows.add(List.of(note.name(), ComparisonTable.rounded(note.text()))));
    page.figures(figures).table(rows);
  }

  private static String origin(Page page, Tabulation table, List<String> comments) {
    note(table, "command")
        .ifPresent(
            command ->
                page.heading("To repeat this run")
                    .paragraph("With " + note(table, "version").orElse("lit") + ":")
                    .code(command));
    if (!comments.isEmpty()) {
      page.heading("Comments in the input").code(String.join("\n", comments));
    }
    return page.html();
  }

  private static Optional<String> note(Tabulation table, String name) {
    return table.notes().stream()
        .filter(note -> note.name().equals(name))
        .map(Tabulation.Note::text)
        .findFirst();
  }
}
