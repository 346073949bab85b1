package org.litinversion.validation.benchmark;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.report.Plot;

/**
 * What a {@link Contest} found: its rows, and tables, figures and a page made of them. The tables
 * are for people, in Markdown that is aligned to read as text too. Immutable.
 */
public final class Scoreboard {
  private final List<Round> rounds;
  private final List<String> comments;

  Scoreboard(List<Round> rounds, List<String> comments) {
    this.rounds = List.copyOf(rounds);
    this.comments = List.copyOf(comments);
  }

  /** One row for each case and method, in the order in which they ran. */
  public List<Row> rows() {
    return rounds.stream().flatMap(round -> round.rows().stream()).toList();
  }

  /**
   * The rows as CSV under a header, with all digits. A figure that does not exist is an empty cell,
   * and warnings are given by their codes.
   */
  public String csv() {
    return Csv.of(rows());
  }

  /** A row for each method in each suite, then each method's worst cases, then the failures. */
  public String summary() {
    Tables tables = new Tables(rows());
    return text(Stream.of(tables.byMethod(), tables.worst(), tables.failures()));
  }

  /** For each method and suite, a row for each input and for each kind of case. */
  public String byKind() {
    Tables tables = new Tables(rows());
    return text(Stream.of(tables.byKind(), tables.failures()));
  }

  /** Every method's relative L2 error on every case, and the same for its largest error. */
  public String byCase() {
    Tables tables = new Tables(rows());
    return text(Stream.of(tables.byCase(), tables.failures()));
  }

  private static String text(Stream<List<Section>> sections) {
    return sections.flatMap(List::stream).map(Section::text).collect(Collectors.joining("\n"));
  }

  /** The figure of one case: the truth, each result and its error, at the energies of the score. */
  public Plot plot(String suite, String name) {
    List<Row> all = rows();
    List<String> suites = all.stream().map(Row::suite).distinct().toList();
    if (!suites.contains(suite)) {
      throw InvalidInputException.unknownName("suite", suite, suites);
    }
    List<Round> inSuite =
        rounds.stream().filter(r -> r.rows().get(0).suite().equals(suite)).toList();
    List<String> names = inSuite.stream().map(round -> round.rows().get(0).name()).toList();
    if (!names.contains(name)) {
      throw InvalidInputException.unknownName("case", name, names);
    }
    Round round = inSuite.get(names.indexOf(name));
    return round.plot(round.results().keySet());
  }

  /** With lines for the foot of the page, such as how the run can be repeated. */
  public Scoreboard withComments(List<String> lines) {
    return new Scoreboard(rounds, lines);
  }

  /**
   * A self-contained page with the tables, and a figure of each method's worst cases.
   *
   * @throws InversionException on a machine without a font
   */
  public String html() {
    return ScorePage.of(rounds, comments);
  }
}
