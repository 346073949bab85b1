package org.litinversion.validation.synthetic;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.validation.benchmark.Contest;
import org.litinversion.validation.benchmark.Row;
import org.litinversion.validation.benchmark.Suite;
import org.litinversion.validation.internal.scores.Statistics;

/**
 * The accuracy and coverage of a method on every kind of response under every kind of input. It is
 * a {@link Contest} of one inversion on one of the {@link Suites}.
 */
public final class Survey {
  private final List<Row> rows;

  private Survey(List<Row> rows) {
    this.rows = rows;
  }

  /** Runs an inversion on the draws with seeds from 1 to {@code seeds}. */
  public static Survey of(Step<Problem, Result> inversion, int seeds) {
    return of(inversion, Suites.tables(seeds));
  }

  /** The same on the spectra of model Hamiltonians, each in six truncations. */
  public static Survey ofSpectra(Step<Problem, Result> inversion, int seeds) {
    return of(inversion, Suites.spectra(seeds));
  }

  static Survey of(Step<Problem, Result> inversion, Suite suite) {
    Contest contest = Contest.of("the inversion", inversion);
    // Case by case, so that the curves of a long survey are not kept.
    return new Survey(
        suite.cases().stream()
            .flatMap(one -> contest.run(new Suite(suite.name(), List.of(one))).rows().stream())
            .toList());
  }

  /**
   * A Markdown table with a row for each flaw, one for each family and one for all. As in {@link
   * Score}, a result without a band counts as zero in coverage and width. Cases that failed are
   * left out, and named below the table.
   */
  public String table() {
    StringBuilder table = new StringBuilder(line("cases", Statistics.HEADER));
    table.append("|---".repeat(1 + Statistics.HEADER.size())).append("|\n");
    for (Function<Row, String> group : List.<Function<Row, String>>of(Row::input, Row::kind)) {
      rows.stream()
          .map(group)
          .distinct()
          .forEach(name -> table.append(row(name, row -> group.apply(row).equals(name))));
    }
    table.append(row("all", row -> true));
    List<String> failures =
        rows.stream()
            .flatMap(row -> row.failure().map(why -> "- " + row.name() + ": " + why).stream())
            .toList();
    if (!failures.isEmpty()) {
      table.append("\nLeft out, because they failed:\n\n");
      failures.forEach(failure -> table.append(failure).append('\n'));
    }
    return table.toString();
  }

  private String row(String name, Predicate<Row> chosen) {
    List<Row> scored = rows.stream().filter(chosen).filter(row -> row.failure().isEmpty()).toList();
    return line(
        name,
        Statistics.cells(
            scored.stream().mapToDouble(row -> row.error().orElseThrow()).toArray(),
            scored.stream().mapToDouble(row -> row.coverage().orElse(0)).toArray(),
            scored.stream()
                .mapToDouble(row -> Score.width(row.coverage(), row.width()))
                .toArray()));
  }

  private static String line(String name, List<String> cells) {
    return "| " + name + " | " + String.join(" | ", cells) + " |\n";
  }

  /**
   * Prints the table. The arguments are a method's name, the number of seeds, and perhaps one of
   * "spectra", "development" and "set-aside". The last is only for judging a finished method.
   */
  public static void main(String[] arguments) {
    boolean named = arguments.length == 3 && arguments[2].matches("spectra|development|set-aside");
    if (arguments.length != (named ? 3 : 2) || !arguments[1].matches("[1-9][0-9]{0,5}")) {
      throw new InvalidInputException(
          "give a method and a number of seeds, such as: auto 5; then perhaps spectra, development"
              + " or set-aside");
    }
    Inversion inversion = Lit.create().inversion(arguments[0]);
    int seeds = Integer.parseInt(arguments[1]);
    Survey survey =
        switch (named ? arguments[2] : "") {
          case "spectra" -> ofSpectra(inversion, seeds);
          case "development" -> of(inversion, Suites.development(seeds));
          case "set-aside" -> of(inversion, Suites.setAside(seeds));
          default -> of(inversion, seeds);
        };
    System.out.print(survey.table());
  }
}
