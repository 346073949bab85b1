package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.PlainRow;
import org.litinversion.io.internal.text.Text;

/** The first lines of a text that are no comments, which show how its rows are laid out. */
final class Head {
  /** The lines that are looked at, and the characters in them. */
  private static final int LINES = 400;

  private static final int CHARACTERS = 200_000;

  /** So many lines of numbers and a remark in a row are no titles. */
  private static final int RUN = 3;

  /** A title does not give its numbers so many decimals. */
  private static final String PRECISE = ".*\\.\\d{4}.*";

  /** One line with its fields, and the columns of those that are numbers, counted from 1. */
  record Line(int number, String text, Fields fields, List<Integer> numeric) {
    int width() {
      return fields.all().size();
    }

    String field(int k) {
      return fields.all().get(k);
    }

    double value(int k) {
      return Numbers.real(field(k));
    }

    boolean isNumbers() {
      return numeric.size() == width();
    }

    /** Whether it is some count of numbers and then a remark. */
    boolean isRemarked(int count) {
      return count < width()
          && fields.beforeRemark() == count
          && numeric.size() >= count
          && numeric.get(count - 1) == count;
    }
  }

  final List<Line> lines;

  private Head(List<Line> lines) {
    this.lines = lines;
  }

  static Head of(String text, int skipped, Function<String, Fields> split) {
    List<Line> lines = new ArrayList<>();
    int number = skipped;
    long read = 0;
    for (var all = text.lines().skip(skipped).iterator();
        all.hasNext() && lines.size() < LINES && (read < CHARACTERS || lines.size() < RUN); ) {
      String raw = all.next();
      number++;
      if (raw.length() > RowScanner.MAX_LINE) {
        break;
      }
      // Most files are plain numbers, for which the patterns below would take a fifth of a short
      // run.
      int plain = raw.indexOf(',') < 0 ? PlainRow.of(raw).length : 0;
      if (plain > 0) {
        read += raw.strip().length();
        lines.add(
            new Line(
                number,
                raw,
                Fields.ofPlain(raw),
                IntStream.rangeClosed(1, plain).boxed().toList()));
        continue;
      }
      String line = Text.plain(raw).strip();
      if (RowScanner.isComment(line) || RowScanner.isRule(line)) {
        continue;
      }
      read += line.length();
      Fields fields = split.apply(Fields.withoutComment(line));
      double[] values = fields.numbers();
      if (values.length > 0) {
        List<Integer> numeric =
            IntStream.rangeClosed(1, values.length)
                .filter(k -> Double.isFinite(values[k - 1]))
                .boxed()
                .toList();
        lines.add(new Line(number, Text.plain(raw), fields, numeric));
      }
    }
    return new Head(lines);
  }

  /**
   * The numeric columns, if most lines have two or more in the same places, and text beside them.
   */
  Optional<List<Integer>> textBesideNumbers() {
    List<List<Integer>> mixed =
        lines.stream()
            .filter(line -> line.numeric.size() >= 2 && !line.isNumbers())
            .map(Line::numeric)
            .toList();
    return mixed.stream()
        .distinct()
        .filter(numeric -> 2 * Collections.frequency(mixed, numeric) > lines.size())
        .findAny();
  }

  /**
   * Whether the columns before and between some numeric ones hold labels, and no damaged numbers.
   */
  boolean hasLabelsAmong(List<Integer> numeric) {
    List<Line> rows = lines.stream().filter(line -> line.numeric.equals(numeric)).toList();
    return IntStream.range(1, Collections.max(numeric))
        .filter(k -> !numeric.contains(k))
        .allMatch(k -> rows.stream().anyMatch(line -> Numbers.isLabel(line.field(k - 1))));
  }

  /** Whether a column holds whole numbers wherever it holds numbers. */
  boolean isWhole(int column) {
    return lines.stream()
        .filter(line -> line.numeric.contains(column))
        .allMatch(line -> line.field(column - 1).matches("\\d++"));
  }

  /** The line on which pandas has numbered the columns above its index, whose own name is empty. */
  Optional<Line> headerOverIndex() {
    return lines.size() < 2
        ? Optional.empty()
        : Optional.of(lines.get(0))
            .filter(Line::isNumbers)
            .filter(first -> first.text.matches("(\"\")?[,;\t].*"))
            .filter(first -> lines.get(1).width() == first.width() + 1)
            .filter(first -> lines.get(1).text.charAt(0) != first.text.charAt(0));
  }

  /** A first line 0, 1, … above numbers that all have decimals, as pandas names bare columns. */
  Optional<Line> headerOfNumbers() {
    return lines.size() < RUN
        ? Optional.empty()
        : Optional.of(lines.get(0))
            .filter(first -> first.width() > 1 && first.text.matches("0[,;\t].*"))
            .filter(
                first ->
                    IntStream.range(0, first.width()).allMatch(k -> first.field(k).equals("" + k)))
            .filter(
                first ->
                    lines.stream()
                        .skip(1)
                        .flatMap(line -> line.fields.all().stream())
                        .noneMatch(field -> field.matches("[-+]?\\d++")));
  }

  /**
   * The lines just above the first plain row that are as many numbers and a remark. They may be
   * rows or titles.
   */
  List<Line> remarkedAtTheTop() {
    int end = 0;
    while (end < lines.size() && !lines.get(end).isNumbers()) {
      end++;
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    // The last row may be short, and the last line no row at all.
    int width =
        end < lines.size()
            ? lines.get(end).width()
            : lines.stream()
                .skip(lines.size() / 2)
                .filter(line -> line.isRemarked(line.fields.beforeRemark()))
                .mapToInt(line -> line.fields.beforeRemark())
                .max()
                .orElse(0);
    if (end == lines.size() && width > 1) {
      return lines.stream().dropWhile(line -> !line.isRemarked(width)).toList();
    }
    int first = end;
    while (first > 0 && width > 1 && lines.get(first - 1).isRemarked(width)) {
      first--;
    }
    return lines.subList(first, end);
  }

  /** Whether such lines are rows: others have remarks too, or they are like the rows below. */
  boolean areRows(List<Line> top) {
    int first = lines.indexOf(top.get(0));
    int end = first + top.size();
    int width = top.get(0).fields.beforeRemark();
    if (top.size() >= RUN
        || end == lines.size()
        || lines.stream().skip(end).anyMatch(line -> line.isRemarked(width))
        || top.get(0).fields.all().stream()
            .limit(width)
            .anyMatch(field -> field.matches(PRECISE))) {
      return true;
    }
    return end + 1 < lines.size()
        && IntStream.range(first, end + 1)
                .mapToDouble(k -> Math.signum(lines.get(k + 1).value(0) - lines.get(k).value(0)))
                .distinct()
                .count()
            == 1;
  }

  /** The line of the first row of numbers alone, or else one beyond all. */
  int firstPlainRow() {
    return lines.stream()
        .filter(Line::isNumbers)
        .mapToInt(Line::number)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  /** A whole number on a line of its own, and perhaps one more number, above wider rows. */
  List<Line> countAndScalar() {
    List<Line> single =
        lines.stream().takeWhile(line -> line.width() == 1 && line.isNumbers()).toList();
    return !single.isEmpty()
            && single.size() <= 2
            && single.size() < lines.size()
            && single.get(0).field(0).matches("\\d{1,9}")
        ? single
        : List.of();
  }
}
