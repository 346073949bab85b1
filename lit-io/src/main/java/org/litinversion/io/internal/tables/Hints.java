package org.litinversion.io.internal.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Text;

/** What a text that is no plain table looks like, and which flag would read it. */
final class Hints {
  /** The lines at the head of a file that are looked at. */
  private static final int HEAD = 400;

  /** More short lines than these above a table are no header. */
  private static final int MOST_SKIPPED = 20;

  /** The numbers in a line, with NaN for text. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(int line, double[] fields) {
    List<Integer> numeric() {
      return IntStream.range(0, fields.length)
          .filter(k -> Double.isFinite(fields[k]))
          .mapToObj(k -> k + 1)
          .toList();
    }
  }

  private Hints() {}

  private static List<Row> head(String text, int skipped) {
    List<String> lines =
        text.lines().limit((long) skipped + HEAD).map(line -> Text.plain(line).strip()).toList();
    return IntStream.range(skipped, lines.size())
        .filter(
            k ->
                !lines.get(k).isEmpty()
                    && lines.get(k).length() <= Rows.MAX_LINE
                    && Rows.COMMENT_MARKS.indexOf(lines.get(k).charAt(0)) < 0)
        .mapToObj(k -> new Row(k + 1, Fields.of(lines.get(k)).numbers()))
        .toList();
  }

  /**
   * The numeric columns, if most lines have two or more in the same places, and text beside them.
   */
  static Optional<List<Integer>> textBesideNumbers(String text, int skipped) {
    List<Row> rows = head(text, skipped);
    List<List<Integer>> mixed =
        rows.stream()
            .filter(row -> row.numeric().size() >= 2 && row.numeric().size() < row.fields.length)
            .map(Row::numeric)
            .toList();
    return mixed.stream()
        .distinct()
        .filter(numeric -> 2 * Collections.frequency(mixed, numeric) > rows.size())
        .findAny();
  }

  static Optional<String> about(String text, int skipped) {
    List<Row> rows = head(text, skipped);
    if (isBlockRun(rows)) {
      return Optional.of(
          "It looks like the coefficients of a BIGSTICK block run, which are matrices; read the"
              + " run's .res file with --from lines --block N");
    }
    return textBesideNumbers(text, skipped)
        .map(
            numeric ->
                "The rows hold text beside numbers in the columns "
                    + numeric.stream().map(String::valueOf).collect(Collectors.joining(","))
                    + "; name those to read with --columns")
        .or(
            () ->
                leadingLines(rows)
                    .map(
                        count ->
                            "The first "
                                + count
                                + " lines look like a header; leave them out with --skip "
                                + count));
  }

  /**
   * Such a file numbers its steps 1, 2, … on lines of their own, with the rows of two matrices
   * between.
   */
  private static boolean isBlockRun(List<Row> rows) {
    double[] steps =
        rows.stream()
            .filter(row -> row.fields.length == 1)
            .mapToDouble(row -> row.fields[0])
            .toArray();
    return steps.length > 2
        && rows.size() > 2 * steps.length
        && IntStream.range(0, steps.length).allMatch(k -> steps[k] == k + 1);
  }

  /** The lines above the rows, if a few short ones stand above rows of one width. */
  private static Optional<Integer> leadingLines(List<Row> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).fields.length;
    int first = rows.size();
    while (first > 0
        && rows.get(first - 1).fields.length == width
        && rows.get(first - 1).numeric().size() == width) {
      first--;
    }
    boolean header =
        first > 0
            && first <= MOST_SKIPPED
            && 2 * first < rows.size()
            && rows.stream().limit(first).noneMatch(row -> row.fields.length == width);
    return header ? Optional.of(rows.get(first).line - 1) : Optional.empty();
  }
}
