package org.litinversion.validation.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.litinversion.report.Plot;
import org.litinversion.report.internal.pages.Page;

/** The page of a scoreboard. */
final class ScorePage {
  private static final String MEASURES =
      "The error is the L2 norm of the difference from the true response, relative to the norm of"
          + " the truth. The coverage is the share of energies at which the band holds the truth,"
          + " where that is above 1% of its maximum. The width is the band's half-width over the"
          + " error, both as L2 norms; about 2 is ideal. A method with no band has neither.";

  private ScorePage() {}

  static String of(List<Round> rounds, List<String> comments) {
    Tables tables = new Tables(rounds.stream().flatMap(round -> round.rows().stream()).toList());
    Page page = new Page("Benchmark").paragraph(MEASURES);
    tables.byMethod().forEach(section -> section.addTo(page));
    tables.failures().forEach(section -> section.addTo(page));
    for (List<Row> own : Tables.grouped(tables.rows(), Row::method).values()) {
      List<Row> worst = Tables.worstOf(own);
      if (!worst.isEmpty()) {
        page.heading("The worst cases of " + Folds.label(own))
            .table(tables.details(worst))
            .paragraph(
                "The best other result that is not folded is drawn too, if there is one. An error"
                    + " that leaves its shade is one that the band misses.")
            .images(worst.stream().map(row -> image(row, rounds)).toList());
      }
    }
    tables.byKind().stream()
        // With no groups there are only the header and the row of all cases.
        .filter(section -> section.table().size() > 2)
        .forEach(section -> section.addTo(page));
    tables.byCase().forEach(section -> section.addTo(page));
    if (!comments.isEmpty()) {
      page.heading("About this run").code(String.join("\n", comments));
    }
    return page.html();
  }

  private static Page.Image image(Row row, List<Round> rounds) {
    Round round = rounds.stream().filter(one -> one.rows().contains(row)).findAny().orElseThrow();
    Optional<String> best = best(row, round.rows());
    Plot plot = round.plot(Stream.concat(Stream.of(row.method()), best.stream()).toList());
    return new Page.Image(row.method() + " on " + row.name(), plot.svg());
  }

  /** Among the other rows of a case. A folded result would win by its blur. */
  static Optional<String> best(Row row, List<Row> all) {
    return all.stream()
        .filter(other -> !other.equals(row) && other.error().isPresent())
        .filter(other -> other.resolution().isEmpty())
        .min(Comparator.comparingDouble(other -> other.error().orElseThrow()))
        .map(Row::method);
  }
}
