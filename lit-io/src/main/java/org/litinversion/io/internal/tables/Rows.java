package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.programs.Bigstick;
import org.litinversion.io.internal.programs.Listing;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.PlainRow;
import org.litinversion.io.internal.text.Text;

/** The numeric rows of a text, each with the number of its line, and the comments around them. */
public final class Rows {
  public static final int MAX_ROWS = 1_000_001;

  /** A covariance of 2,200 rows. */
  private static final int MAX_NUMBERS = 5_000_000;

  /** Such a covariance has lines of about 60,000 characters. */
  static final int MAX_LINE = 200_000;

  /** Enough for any header; more are skipped but not kept. */
  private static final int MAX_COMMENTS = 200;

  static final String COMMENT_MARKS = "#!@&%";
  private static final Pattern RULE = Pattern.compile("[-=_+|\\s]{3,}+");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<![.,;])[#!]");
  private static final Pattern LIST_BREAK = Pattern.compile("(?<=})\\s*+,\\s*+(?=\\{)");

  private record Heading(int line, String text, Fields fields) {}

  public final String name;

  /** The program whose line spectrum the rows are, if any. */
  public final String program;

  /** The columns, counted from 1, that must be numbers; all of them if none is listed. */
  private final List<Integer> needed;

  public final List<double[]> values = new ArrayList<>();
  public final List<Integer> lines = new ArrayList<>();
  public final List<String> comments = new ArrayList<>();

  /** What another program says about its table. */
  final List<String> preamble = new ArrayList<>();

  private final List<Heading> headings = new ArrayList<>();

  /** The last line of text above the data, which may name the columns. */
  public String header = "";

  /** The range of the first column up to the last of Grace's ends of a set. */
  private @Nullable Interval earlierSets;

  private int commaLine;
  private int pointLine;

  Rows(String name, Listing listing) {
    this.name = name;
    program = listing.program();
    needed = List.of();
    preamble.addAll(listing.statements());
    listing.rows().forEach(this::accept);
    requireRows();
  }

  Rows(String name, String text, int skipped, List<Integer> needed) {
    this.name = name;
    this.needed = needed;
    program = "";
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      String raw = all.next();
      number++;
      if (number <= skipped) {
        // A comment that is skipped still says what the file holds.
        if (raw.length() <= MAX_LINE && raw.strip().startsWith("#")) {
          keep(raw.strip().substring(1));
        }
        continue;
      }
      if (raw.length() > MAX_LINE) {
        throw refusal(number, "the line is longer than " + MAX_LINE + " characters");
      }
      double[] plain = needed.isEmpty() ? PlainRow.of(raw) : new double[0];
      if (plain.length > 0) {
        add(number, plain, false, raw.indexOf('.') >= 0);
        continue;
      }
      String line = Text.plain(raw).strip();
      if (!RULE.matcher(line).matches()) {
        for (String row : line.startsWith("{") ? LIST_BREAK.split(line, -1) : new String[] {line}) {
          accept(number, row);
        }
      }
    }
    requireRows();
  }

  /** Whether the rows are the line spectrum of a BIGSTICK run. */
  public boolean isBigstick() {
    return program.equals(Bigstick.NAME);
  }

  private void requireRows() {
    if (values.isEmpty()) {
      refuseDamagedRows(Integer.MAX_VALUE);
      throw new InvalidInputException(name + ": holds no rows of numbers");
    }
  }

  private void accept(int number, String line) {
    if (line.isEmpty()) {
      return;
    }
    if (COMMENT_MARKS.indexOf(line.charAt(0)) >= 0) {
      String[] words = line.split("[\\s,;]+", 3);
      // A spreadsheet's #REF! in the first column is no comment.
      if (Numbers.marksMissing(words[0]) && words.length > 1 && words[1].matches("[-+.]*\\d.*")) {
        throw refusal(number, Numbers.fault(words[0]));
      }
      if (line.charAt(0) == '&' && !values.isEmpty()) {
        var seen = values.stream().mapToDouble(row -> row[0]).summaryStatistics();
        earlierSets = new Interval(seen.getMin(), seen.getMax());
      }
      keep(line.substring(1));
      return;
    }
    Matcher comment = TRAILING_COMMENT.matcher(line);
    Fields fields = Fields.of(comment.find(1) ? line.substring(0, comment.start()) : line);
    if (fields.all().isEmpty()) {
      return;
    }
    double[] all = fields.numbers();
    // Text after the last column that is needed may have any number of words.
    int kept = needed.isEmpty() ? all.length : Math.min(all.length, Collections.max(needed));
    double[] row = Arrays.copyOf(all, kept);
    OptionalInt bad =
        IntStream.range(0, kept)
            .filter(k -> !Double.isFinite(row[k]) && (needed.isEmpty() || needed.contains(k + 1)))
            .findFirst();
    if (!needed.isEmpty() && kept < Collections.max(needed) && values.isEmpty()) {
      keep(line);
      return;
    }
    if (bad.isEmpty()) {
      add(number, row, fields.decimalComma(), fields.decimalPoint());
    } else if (values.isEmpty()) {
      if (headings.size() == MAX_COMMENTS) {
        throw refusal(number, "there is still no row of numbers");
      }
      headings.add(new Heading(number, line, fields));
      keep(line);
    } else if (headings.stream().noneMatch(heading -> heading.text.equals(line))) {
      throw refusal(number, Numbers.fault(fields.all().get(bad.getAsInt())));
    }
  }

  private void keep(String comment) {
    if (comments.size() < MAX_COMMENTS && !comment.isBlank()) {
      comments.add(Text.oneLine(comment).strip());
    }
    header = values.isEmpty() ? comment : header;
  }

  private void add(int number, double[] row, boolean decimalComma, boolean decimalPoint) {
    if (values.isEmpty()) {
      refuseDamagedRows(row.length);
    } else if (row.length == width()
        && !needed.isEmpty()
        && IntStream.range(0, row.length)
            .anyMatch(k -> Double.isNaN(row[k]) != Double.isNaN(values.get(0)[k]))) {
      throw refusal(
          number,
          "the text stands in other columns than on line "
              + lines.get(0)
              + "; if that is a title, leave it out with --skip");
    } else if (row.length != width()) {
      throw refusal(
          number,
          "the rows are ragged: "
              + row.length
              + " values here, "
              + width()
              + " on line "
              + lines.get(0));
    }
    commaLine = decimalComma ? number : commaLine;
    pointLine = decimalPoint ? number : pointLine;
    if (commaLine > 0 && pointLine > 0) {
      throw refusal(
          number,
          "the numbers are ambiguous: line "
              + commaLine
              + " has a comma inside one, and line "
              + pointLine
              + " a point");
    }
    if (values.size() == MAX_ROWS || (values.size() + 1L) * row.length > MAX_NUMBERS) {
      throw refusal(
          number, "a table holds at most " + MAX_ROWS + " rows and " + MAX_NUMBERS + " numbers");
    }
    if (earlierSets != null && row[0] > earlierSets.from() && row[0] < earlierSets.to()) {
      throw refusal(number, "a second data set, after '&', overlaps the first; keep one to a file");
    }
    values.add(row);
    lines.add(number);
  }

  private void refuseDamagedRows(int width) {
    for (Heading heading : headings) {
      if (heading.fields.resemblesRow(width)) {
        String field =
            heading.fields.all().stream()
                .filter(text -> !Double.isFinite(Numbers.parse(text)))
                .findFirst()
                .orElseThrow();
        throw refusal(heading.line, Numbers.fault(field) + "; if this is a title, start it with #");
      }
    }
  }

  public int width() {
    return values.get(0).length;
  }

  public InvalidInputException refusal(int line, String cause) {
    return new InvalidInputException(name + ", line " + line + ": " + cause);
  }
}
