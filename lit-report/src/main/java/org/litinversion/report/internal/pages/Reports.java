package org.litinversion.report.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.text.Columns;
import org.litinversion.report.internal.text.ComparisonTable;

/** The report pages of {@code invert} and {@code compare}. */
public final class Reports {
  private static final Set<String> SHOWN_APART =
      Set.of("command", "warning", "input", "version", "resonance");

  private Reports() {}

  /** The page of one result, with further warnings and sections above its details. */
  public static String of(
      Tabulation table,
      List<Warning> more,
      BiConsumer<Page, String> sections,
      List<String> comments,
      String unit) {
    Page page =
        new Page("Inversion" + note(table, "input").map(name -> " of " + name).orElse(""))
            .warnings(
                Stream.concat(table.result().warnings().stream(), more.stream())
                    .map(Warning::message)
                    .toList())
            .figures(List.of(ResultFigures.response(table, unit)));
    sections.accept(page, unit);
    page.heading(
        table.result().solution().spectrum().isPresent()
            ? "Lines and settings"
            : "Fit and settings");
    details(page, table, List.of(), unit);
    return origin(page, table, comments);
  }

  public static void integrals(Page page, Integrals integrals, Interval trusted, String unit) {
    page.heading("Integrals").figures(IntegralFigures.of(integrals, trusted, unit));
    TableWriter.describe(integrals).stream()
        .filter(note -> !note.name().equals("weight"))
        .forEach(
            note ->
                page.paragraph(
                    note.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + note.name().substring(1)
                        + ": "
                        + note.text()
                        + "."));
    page.table(IntegralFigures.table(integrals));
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
                "The misfit is the root-mean-square residual relative to the data. The distance is"
                    + " the relative L2 distance from the median of the other responses.");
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
    Optional<Spectrum> spectrum = result.solution().spectrum();
    double[] omega = ResultFigures.thinned(table.response().omega());
    if (spectrum.isPresent() && omega.length > 1) {
      figures.addAll(new SpectrumFigures(result, spectrum.get(), omega, unit).all());
    }
    // A method that took the spectrum itself has not fitted its transform.
    // Nor has a sum whose rows were made of itself.
    if (Provenance.isFromRows(result) && Vectors.largest(result.residuals()) > 0) {
      figures.addAll(FitFigures.of(result, unit));
    }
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
    page.figures(figures);
    if (spectrum.isPresent()) {
      page.paragraph(
          (result.problem().spectrum().isPresent()
                  ? ""
                  : "The lines are those found behind the table. ")
              + "The response's running sum should cut each step of the lines' sum. Structure"
              + " narrower than the gap between lines is real only if it is listed as a"
              + " resonance.");
    }
    resonances(page, result.solution().resonances());
    page.table(rows);
  }

  private static void resonances(Page page, List<Resonance> found) {
    if (!found.isEmpty()) {
      page.table(
          Stream.concat(
                  Stream.of(List.of("resonance at", "full width")),
                  found.stream()
                      .map(
                          peak ->
                              List.of(
                                  withError(peak.energy(), peak.energyError()),
                                  withError(peak.width(), peak.widthError()))))
              .toList());
    }
  }

  static String withError(double value, double error) {
    return ComparisonTable.rounded(String.valueOf(value)) + " ± " + Columns.scientific(error);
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
