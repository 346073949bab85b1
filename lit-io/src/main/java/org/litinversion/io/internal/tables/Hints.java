package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;

/** What a text that is no plain table looks like, and what would read it. */
final class Hints {
  /** More short lines than these above a table are no header. */
  private static final int MOST_SKIPPED = 20;

  /** Advice in words, and the same as remedies. */
  record Hint(String text, List<Remedy> remedies) {
    /** A refusal with this advice after its own. */
    InvalidInputException after(InvalidInputException refusal) {
      return new InvalidInputException(refusal.getMessage() + ". " + text, refusal)
          .withRemedies(Stream.concat(refusal.remedies().stream(), remedies.stream()).toList());
    }
  }

  private Hints() {}

  static Optional<Hint> about(Head head) {
    if (isBlockRun(head.lines)) {
      return Optional.of(
          new Hint(
              "It looks like the coefficients of a BIGSTICK block run, which are matrices; read the"
                  + " run's .res file as lines, and choose a block",
              List.of(Remedy.of(Remedy.Kind.AS_LINES), Remedy.of(Remedy.Kind.BLOCK))));
    }
    return head.textBesideNumbers()
        .map(Hints::aboutText)
        .or(() -> leadingLines(head.lines).map(Hints::aboutHeader));
  }

  static Hint aboutText(List<Integer> numeric) {
    return new Hint(
        "The rows hold text beside numbers in the columns "
            + numeric.stream().map(String::valueOf).collect(Collectors.joining(","))
            + "; choose those to read",
        List.of(Remedy.of(Remedy.Kind.COLUMNS)));
  }

  static Hint aboutHeader(int count) {
    return new Hint(
        "The first "
            + count
            + " lines look like a header; skip them. If they hold the length of a Lanczos run's"
            + " source, give its square as the norm",
        List.of(Remedy.of(Remedy.Kind.SKIP, count), Remedy.of(Remedy.Kind.NORM)));
  }

  /**
   * Such a file numbers its steps 1, 2, … on lines of their own, with the rows of two matrices
   * between.
   */
  private static boolean isBlockRun(List<Head.Line> rows) {
    double[] steps =
        rows.stream().filter(row -> row.width() == 1).mapToDouble(row -> row.value(0)).toArray();
    return steps.length > 2
        && rows.size() > 2 * steps.length
        && IntStream.range(0, steps.length).allMatch(k -> steps[k] == k + 1);
  }

  /** The lines above the rows, if a few short ones stand above rows of one width. */
  private static Optional<Integer> leadingLines(List<Head.Line> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).width();
    int first = rows.size();
    while (first > 0 && rows.get(first - 1).width() == width && rows.get(first - 1).isNumbers()) {
      first--;
    }
    boolean header =
        first > 0
            && first <= MOST_SKIPPED
            && 2 * first < rows.size()
            && rows.stream().limit(first).noneMatch(row -> row.width() == width);
    return header ? Optional.of(rows.get(first).number() - 1) : Optional.empty();
  }
}
