package org.litinversion.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line split into fields, with decimal commas turned into points.
 *
 * @param decimalComma whether a comma stood inside a field
 * @param decimalPoint whether a point did
 */
public record Fields(List<String> all, boolean decimalComma, boolean decimalPoint) {
  /** A comma next to a blank or a quote cannot be a decimal one. */
  private static final Pattern CLEAR_SEPARATOR =
      Pattern.compile("\\s*+[;|]\\s*+|\\s++,\\s*+|,\\s++|(?<=\"),|,(?=\")|\\s++");

  private static final Pattern COMMA = Pattern.compile("\\s*+,\\s*+");
  private static final Pattern BLANK_ALONE = Pattern.compile("[^,\\s]\\s++[^,\\s]");
  private static final String PADDING = " \t,;|{}";

  public static Fields of(String line) {
    String text = trim(line);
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
    boolean comma = false;
    List<String> fields = new ArrayList<>();
    for (String part : parts) {
      boolean quoted = part.length() > 1 && part.startsWith("\"") && part.endsWith("\"");
      String field = quoted ? part.substring(1, part.length() - 1) : part;
      boolean decimal =
          field.indexOf(',') >= 0 && !Double.isNaN(Numbers.parse(field.replace(',', '.')));
      comma |= decimal;
      fields.add(decimal ? field.replace(',', '.') : field);
    }
    return new Fields(fields, comma, point);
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

  public double[] numbers() {
    return all.stream().mapToDouble(Numbers::parse).toArray();
  }

  /** Whether a line above the data is more likely a damaged row than a title. */
  public boolean resemblesRow(int width) {
    List<String> numeric =
        all.stream()
            .filter(field -> !Double.isNaN(Numbers.parse(field)) || Numbers.marksMissing(field))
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
