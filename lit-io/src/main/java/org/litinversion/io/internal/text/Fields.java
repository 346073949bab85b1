package org.litinversion.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * One line split into fields, with decimal commas turned into points.
 *
 * @param decimalComma whether a comma stood inside a field
 * @param decimalPoint whether a point stood in a field that is no label
 */
public record Fields(List<String> all, boolean decimalComma, boolean decimalPoint) {
  /** A comma next to a blank or a quote cannot be a decimal one. */
  private static final Pattern CLEAR_SEPARATOR =
      Pattern.compile("\\s*+[;|]\\s*+|\\s++,\\s*+|,\\s++|(?<=\"),|,(?=\")|\\s++");

  private static final Pattern COMMA = Pattern.compile("\\s*+,\\s*+");
  private static final Pattern BLANK_ALONE = Pattern.compile("[^,\\s]\\s++[^,\\s]");
  private static final String PADDING = " \t,;|{}";

  /** A value and its error are two columns. */
  private static final Pattern PLUS_MINUS =
      Pattern.compile("(?<=[\\d.])(?:\\s++\\+-\\s++|\\s*+(?:\\+/-|±)\\s*+)(?=\\.?\\d)");

  private static final Pattern BLANKS = Pattern.compile("\\s++");

  /** The fields between blanks or any other separators. */
  public static Fields of(String line) {
    String text = trim(Complex.joined(line));
    if (text.isEmpty()) {
      return new Fields(List.of(), false, false);
    }
    String[] parts = CLEAR_SEPARATOR.split(text, -1);
    boolean point = text.indexOf('.') >= 0;
    boolean onlyCommas =
        text.chars().noneMatch(c -> c == ';' || c == '|') && !BLANK_ALONE.matcher(text).find();
    if (parts.length == 1 || (point && onlyCommas && text.indexOf('"') < 0)) {
      parts = COMMA.split(text, -1);
    }
    return ofParts(List.of(parts));
  }

  /** Those of a line that is known to hold only numbers and blanks. */
  public static Fields ofPlain(String line) {
    List<String> fields = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(line, " \t"); words.hasMoreTokens(); ) {
      fields.add(words.nextToken());
    }
    return new Fields(fields, false, line.indexOf('.') >= 0);
  }

  /**
   * As {@link #of}, but text between tabs, commas or the like is one field, whatever blanks it has.
   */
  public static Fields ofCells(String line) {
    Fields loose = of(line);
    if (loose.all.stream().allMatch(Numbers::isNumber)) {
      return loose;
    }
    String text = trim(Complex.joined(PLUS_MINUS.matcher(line).replaceAll(" ")));
    for (char delimiter : Cells.DELIMITERS.toCharArray()) {
      Fields cells = ofParts(Cells.of(text, delimiter));
      if (cells.all.stream().filter(Numbers::isNumber).count() >= 2
          && cells.all.stream().noneMatch(Fields::holdsSeveralNumbers)) {
        return cells;
      }
    }
    return of(text);
  }

  private static boolean holdsSeveralNumbers(String cell) {
    String[] words = BLANKS.split(cell, 3);
    return words.length > 1 && Numbers.isNumber(words[0]) && Numbers.isNumber(words[1]);
  }

  private static Fields ofParts(List<String> parts) {
    boolean comma = false;
    boolean point = false;
    List<String> fields = new ArrayList<>();
    for (String part : parts) {
      boolean quoted = part.length() > 1 && part.startsWith("\"") && part.endsWith("\"");
      String field = quoted ? part.substring(1, part.length() - 1) : part;
      boolean decimal = field.indexOf(',') >= 0 && Numbers.isNumber(field.replace(',', '.'));
      comma |= decimal;
      point |= field.indexOf('.') >= 0 && !Numbers.isLabel(field);
      fields.add(decimal ? field.replace(',', '.') : field);
    }
    return new Fields(fields, comma, point);
  }

  /** A line without the comment at its end. A mark inside quotes or inside a number is none. */
  public static String withoutComment(String line) {
    boolean quoted = false;
    for (int k = 0; k < line.length(); k++) {
      char c = line.charAt(k);
      quoted ^= c == '"';
      if (k > 0 && !quoted && (c == '#' || c == '!') && ".,;".indexOf(line.charAt(k - 1)) < 0) {
        return isInALabel(line, k) ? line : line.substring(0, k);
      }
    }
    return line;
  }

  /** Whether the numbers of a row of cells only begin after a mark, as after "run #2". */
  private static boolean isInALabel(String line, int mark) {
    return of(line.substring(0, mark)).all.stream().noneMatch(Numbers::isNumber)
        && isRowOfCells(line);
  }

  /** Whether a line has two or more cells with a number each, after its first. */
  public static boolean isRowOfCells(String line) {
    return Cells.DELIMITERS
        .chars()
        .mapToObj(delimiter -> Cells.of(line, (char) delimiter))
        .anyMatch(cells -> cells.stream().skip(1).filter(Numbers::isNumber).count() >= 2);
  }

  /** The number of fields before a remark, which starts with a label after two fields or more. */
  public int beforeRemark() {
    int count = Math.min(2, all.size());
    while (count < all.size() && !Numbers.isLabel(all.get(count))) {
      count++;
    }
    while (count > 2 && all.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  private static String trim(String line) {
    int from = 0;
    int to = line.length();
    while (from < to && PADDING.indexOf(line.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && PADDING.indexOf(line.charAt(to - 1)) >= 0) {
      to--;
    }
    return line.substring(from, to);
  }

  /** The value of each field, or its real part; NaN for text. */
  public double[] numbers() {
    return all.stream().mapToDouble(Numbers::real).toArray();
  }

  /** Whether a line above the data is more likely a damaged row than a title. */
  public boolean resemblesRow(int width) {
    List<String> numeric =
        all.stream()
            .filter(field -> Numbers.isNumber(field) || Numbers.marksMissing(field))
            .toList();
    String first = all.get(0);
    if (numeric.contains(first)) {
      return all.size() <= width || 2 * numeric.size() > all.size();
    }
    if (all.size() <= width && all.stream().allMatch(field -> field.matches("[+-]?\\.?\\d.*"))) {
      return true;
    }
    // A whole row after one stray word.
    List<String> rest = all.stream().skip(1).flatMap(COMMA::splitAsStream).toList();
    if (rest.size() == width
        && rest.stream().allMatch(f -> f.contains(".") && !Double.isNaN(Numbers.parse(f)))) {
      return true;
    }
    // "Run 12" is a title; "O.5 1.25" is not.
    return all.size() == width
        && numeric.size() == width - 1
        && numeric.stream().anyMatch(field -> field.contains("."))
        && (first.isEmpty() || first.chars().anyMatch(Character::isDigit));
  }
}
