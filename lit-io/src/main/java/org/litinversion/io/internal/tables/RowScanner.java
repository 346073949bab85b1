package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.programs.Listing;
import org.litinversion.io.internal.text.Cells;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.PlainRow;
import org.litinversion.io.internal.text.Text;

/** Sorts the lines of one text into rows, titles and comments. */
final class RowScanner {
  /** The largest covariance has lines of about 60,000 characters. */
  static final int MAX_LINE = 1_000_000;

  /** A text with more lines of words than these above its first row is no table. */
  private static final int MAX_TITLES = 10_000;

  private static final String COMMENT_MARKS = "#!@&%";
  private static final Pattern RULE = Pattern.compile("[-=_+:|`\\s]{3,}+");
  private static final Pattern LIST_BREAK = Pattern.compile("(?<=})\\s*+,\\s*+(?=\\{)");
  private static final Pattern OPEN_END = Pattern.compile("[,;]\\s*+$");
  private static final Pattern DECIMALS = Pattern.compile("\\p{Nd}\\p{Po}\\p{Nd}");
  private static final double[] REAL = {};

  /**
   * How the rows are laid out.
   *
   * @param numeric the columns, counted from 1, that hold numbers; if none, all before any remark
   * @param chosen whether the user named those, so that anything may follow them
   * @param header the line, if any, that names the columns by numbers
   * @param remarksFrom the first line on which numbers with a remark are a row, and no title
   */
  record Plan(
      Function<String, Fields> split,
      List<Integer> numeric,
      boolean chosen,
      int header,
      int remarksFrom) {}

  private record Title(int line, String text, Fields fields) {}

  private final Rows rows;
  private final Plan plan;
  private final List<Title> titles = new ArrayList<>();

  /** The lines above the first row, among which may be the names of the columns. */
  private final List<String> above = new ArrayList<>();

  private String firstRow = "";

  /** Whether the first row ends in an empty cell, and may so be shorter than the others. */
  private boolean firstIsOpen;

  /** The range of the first column up to the last of Grace's ends of a set. */
  private @Nullable Interval earlierSets;

  private int commaLine;
  private int pointLine;
  private int remarkLine;

  private RowScanner(Rows rows, Plan plan) {
    this.rows = rows;
    this.plan = plan;
  }

  static Rows of(String name, Listing listing) {
    Rows rows = new Rows(name, listing.program(), "line");
    rows.preamble.addAll(listing.statements());
    rows.notes.addAll(listing.notes());
    RowScanner scanner =
        new RowScanner(rows, new Plan(Fields::of, List.of(), false, 0, Integer.MAX_VALUE));
    listing.rows().forEach((number, line) -> scanner.accept(number, line, line));
    return scanner.finish();
  }

  static Rows of(String name, String text, int skipped, Plan plan) {
    RowScanner scanner = new RowScanner(new Rows(name, "", "line"), plan);
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      String raw = all.next();
      if (++number > skipped) {
        scanner.read(number, raw);
      } else if (raw.length() <= MAX_LINE && isComment(Text.plain(raw).strip())) {
        // A comment that is skipped still says what the file holds.
        scanner.rows.comments.add(Text.plain(raw).strip().substring(1));
      }
    }
    return scanner.finish();
  }

  static boolean isComment(String line) {
    return !line.isEmpty() && COMMENT_MARKS.indexOf(line.charAt(0)) >= 0;
  }

  static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  private void read(int number, String raw) {
    if (raw.length() > MAX_LINE) {
      throw rows.refusal(number, "the line is longer than " + MAX_LINE + " characters");
    }
    double[] plain = plan.numeric.isEmpty() && number != plan.header ? PlainRow.of(raw) : REAL;
    if (plain.length > 0) {
      add(number, raw, plain, REAL, false);
      requireOneDecimalMark(number, false, raw.indexOf('.') >= 0);
      return;
    }
    String whole = Text.plain(raw);
    String line = whole.strip();
    if (!isRule(line)) {
      for (String row : line.startsWith("{") ? LIST_BREAK.split(line, -1) : new String[] {line}) {
        accept(number, row, whole);
      }
    }
  }

  private void accept(int number, String line, String raw) {
    if (isComment(line)) {
      comment(number, line);
      return;
    }
    String text = Fields.withoutComment(line);
    Fields fields = split(text);
    if (fields.all().isEmpty()) {
      return;
    }
    int kept = kept(number, fields);
    List<String> cells = fields.all().subList(0, kept);
    double[] row = Arrays.copyOf(fields.numbers(), kept);
    int[] needed =
        IntStream.range(0, kept)
            .filter(k -> plan.numeric.isEmpty() || plan.numeric.contains(k + 1))
            .toArray();
    int[] bad = Arrays.stream(needed).filter(k -> !Double.isFinite(row[k])).toArray();
    if (rows.size() == 0) {
      boolean partial = !plan.numeric.isEmpty() && kept < Collections.max(plan.numeric);
      if (partial || number == plan.header) {
        title(line, raw);
        return;
      }
      if (bad.length == needed.length
          || Arrays.stream(bad).mapToObj(cells::get).anyMatch(cell -> !isGap(cell))) {
        if (titles.size() == MAX_TITLES) {
          throw rows.refusal(number, "there is still no row of numbers");
        }
        titles.add(new Title(number, line, fields));
        title(line, raw);
        return;
      }
    } else if (bad.length > 0 && titles.stream().anyMatch(title -> title.text.equals(line))) {
      return;
    } else if (bad.length > 0 && (bad.length == needed.length || kept != rows.width())) {
      throw rows.refusal(number, Numbers.fault(cells.get(bad[0])));
    }
    boolean more = kept < fields.all().size();
    add(
        number,
        raw,
        row,
        cells.stream().mapToDouble(Numbers::imaginary).toArray(),
        more ? fields.all().get(kept).isEmpty() : OPEN_END.matcher(text).find());
    IntStream.range(0, kept)
        .filter(k -> !Double.isFinite(row[k]))
        .forEach(k -> rows.fault(k, cells.get(k)));
    requireOneDecimalMark(number, fields.decimalComma(), fields.decimalPoint());
    remarkLine = remarkLine == 0 && more ? number : remarkLine;
  }

  /** Empty cells at the start are padding, unless the row is short without the first. */
  private Fields split(String text) {
    Fields fields = plan.split.apply(text);
    if (rows.size() == 0
        || fields.all().isEmpty()
        || fields.all().size() >= rows.width()
        || ",;".indexOf(text.charAt(0)) < 0
        || firstRow.startsWith(text.substring(0, 1))) {
      return fields;
    }
    return new Fields(
        Stream.concat(Stream.of(""), fields.all().stream()).toList(),
        fields.decimalComma(),
        fields.decimalPoint());
  }

  private static boolean isGap(String cell) {
    return cell.isEmpty() || Numbers.marksMissing(cell);
  }

  /** The number of fields before any remark, which may have any number of words. */
  private int kept(int number, Fields fields) {
    List<String> all = fields.all();
    if (!plan.numeric.isEmpty()) {
      int last = Math.min(all.size(), Collections.max(plan.numeric));
      boolean ragged = !plan.chosen && last < all.size() && Numbers.isNumber(all.get(last));
      return ragged ? last + 1 : last;
    }
    if (number < plan.remarksFrom) {
      return all.size();
    }
    int kept = fields.beforeRemark();
    // Where remarks are a column, "none" is one too.
    return remarkLine > 0 && kept > rows.width() && isGap(all.get(rows.width()))
        ? rows.width()
        : kept;
  }

  private void comment(int number, String line) {
    String[] words = line.split("[\\s,;]+", 3);
    // A spreadsheet's #REF! in the first column is no comment.
    if (Numbers.marksMissing(words[0]) && words.length > 1 && words[1].matches("[-+.]*\\d.*")) {
      throw rows.refusal(number, Numbers.fault(words[0]));
    }
    // Where rows start with a label, "#2" may be one.
    if (!plan.numeric.isEmpty()
        && !plan.numeric.contains(1)
        && Fields.isRowOfCells(line)
        && rows.warnings.stream().noneMatch(one -> one.code().equals("row-in-comment"))) {
      rows.warnings.add(
          new Warning(
              "row-in-comment",
              "line "
                  + number
                  + " of "
                  + rows.name
                  + " is left out as a comment, as are any like it, but it looks like a row whose"
                  + " label starts with "
                  + line.charAt(0)
                  + ". Put such labels in quotes, or delete the line"));
    }
    if (line.charAt(0) == '&' && rows.size() > 0) {
      var seen =
          rows.values.stream()
              .mapToDouble(row -> row[0])
              .filter(Double::isFinite)
              .summaryStatistics();
      earlierSets = seen.getCount() == 0 ? null : new Interval(seen.getMin(), seen.getMax());
    }
    title(line.substring(1), line.replaceFirst("^[#!@&%]++", "").strip());
  }

  private void title(String text, String raw) {
    rows.comments.add(text);
    if (rows.size() == 0 && !raw.isBlank() && !isRule(raw)) {
      above.add(raw);
    }
  }

  private void add(int number, String raw, double[] row, double[] imaginary, boolean open) {
    if (rows.size() == 0) {
      refuseDamagedRows(row.length);
      firstRow = raw;
      firstIsOpen = open;
    } else {
      requireWidth(number, row, open);
    }
    if (earlierSets != null && row[0] > earlierSets.from() && row[0] < earlierSets.to()) {
      throw rows.refusal(
          number, "a second data set, after '&', overlaps the first; keep one to a file");
    }
    rows.add(number, row, imaginary);
  }

  private void requireWidth(int number, double[] row, boolean open) {
    if (rows.endsShort) {
      throw rows.ragged(rows.lines.get(rows.size() - 1), rows.width() - 1);
    }
    if (rows.size() == 1 && firstIsOpen && row.length == rows.width() + 1) {
      double[] first = Arrays.copyOf(rows.values.get(0), row.length);
      first[row.length - 1] = Double.NaN;
      rows.values.set(0, first);
      rows.fault(row.length - 1, "");
    }
    if (row.length > rows.width() || (row.length < rows.width() - 1 && !open)) {
      throw rows.ragged(number, row.length);
    }
    rows.endsShort = row.length < rows.width() && !open;
    // A row that has lost its label would be read from the wrong columns.
    if (!plan.numeric.isEmpty()
        && IntStream.range(0, row.length)
            .filter(k -> !plan.numeric.contains(k + 1))
            .anyMatch(k -> Double.isNaN(row[k]) != Double.isNaN(rows.raw(0, k)))) {
      throw rows.refusal(
              number,
              "the text stands in other columns than on line "
                  + rows.lines.get(0)
                  + "; if that is a title, skip it")
          .withRemedies(Remedy.Kind.SKIP);
    }
  }

  private void requireOneDecimalMark(int number, boolean comma, boolean point) {
    commaLine = comma ? number : commaLine;
    pointLine = point ? number : pointLine;
    if (commaLine > 0 && pointLine > 0) {
      throw rows.refusal(
          number,
          "the numbers are ambiguous: line "
              + commaLine
              + " has a comma inside one, and line "
              + pointLine
              + " a point");
    }
  }

  private void refuseDamagedRows(int width) {
    for (Title title : titles) {
      if (title.fields.resemblesRow(width)) {
        String field =
            title.fields.all().stream()
                .filter(text -> !Double.isFinite(Numbers.real(text)))
                .findFirst()
                .orElseThrow();
        throw rows.refusal(
            title.line, Numbers.fault(field) + "; if this is a title, start it with #");
      }
    }
  }

  /** Where rows hold text, a title is a damaged row if it has digits wherever they have numbers. */
  private void refuseIfDamagedBesideText(Title title) {
    List<String> cells =
        Cells.DELIMITERS
            .chars()
            .mapToObj(delimiter -> Cells.of(title.text, (char) delimiter))
            .filter(some -> some.size() >= rows.width())
            .findFirst()
            .orElse(title.fields.all());
    List<String> numeric =
        IntStream.range(0, Math.min(cells.size(), rows.width()))
            .filter(k -> !rows.labels.contains(k))
            .mapToObj(cells::get)
            .toList();
    if (!plan.chosen
        && cells.size() >= rows.width()
        && numeric.stream()
            .allMatch(cell -> isGap(cell) || cell.chars().anyMatch(Character::isDigit))
        && numeric.stream().anyMatch(cell -> DECIMALS.matcher(cell).find())) {
      String bad =
          numeric.stream().filter(cell -> !Numbers.isNumber(cell)).findFirst().orElse(title.text);
      throw rows.refusal(title.line, Numbers.fault(bad) + "; if this is a title, start it with #");
    }
  }

  private Rows finish() {
    if (rows.size() == 0) {
      refuseDamagedRows(Integer.MAX_VALUE);
      throw new InvalidInputException(rows.name + ": holds no rows of numbers");
    }
    if (!plan.numeric.isEmpty() && !plan.chosen) {
      rows.labels =
          IntStream.range(0, rows.width())
              .filter(k -> !plan.numeric.contains(k + 1))
              .boxed()
              .toList();
    }
    if (remarkLine > 0 || !rows.labels.isEmpty()) {
      titles.forEach(this::refuseIfDamagedBesideText);
    }
    rows.header = Header.find(above, firstRow, rows, remarkLine > 0);
    if (remarkLine > 0 && !plan.chosen && rows.header.names().isEmpty()) {
      rows.notes.add("the text after the numbers, as on line " + remarkLine + ", is left out");
    }
    return rows;
  }
}
