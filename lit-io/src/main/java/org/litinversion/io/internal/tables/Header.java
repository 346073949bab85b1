package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.litinversion.api.Remedy;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.text.Cells;
import org.litinversion.io.internal.text.Text;

/**
 * The names of the columns, if a line above the rows gives them.
 *
 * @param sure whether it is set out as the rows are, and so cannot be a title such as "beta decay"
 */
record Header(List<String> names, boolean sure) {
  static final Header NONE = new Header(List.of(), false);

  /** Units and settings may stand between the names and the rows, on up to so many lines. */
  private static final int REACH = 8;

  private static final Pattern LEAD = Pattern.compile("(?i)^(?:columns?|format|fields)\\s*+:\\s*+");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)vs\\.?|versus|against|of|and|at|in|for|the|with|as|over|from|[^(\\[]*=.*|[-+]?\\d*+\\.\\d.*");

  /** A unit or an argument, which belongs to the word before. */
  private static final Pattern SUFFIX = Pattern.compile("[(\\[/].*|\\^2|(?i:squared)");

  /** The number of a column, or the part of a complex one, which belongs to the word after. */
  private static final Pattern PREFIX = Pattern.compile("(?i)re|im|real|imag|\\d++[:.)]");

  /** The nearest line that has a name for each column, and one that lit knows. */
  static Header find(List<String> above, String firstRow, Rows rows, boolean remarks) {
    for (int k = above.size() - 1; k >= Math.max(0, above.size() - REACH); k--) {
      Optional<Header> header =
          of(
              withPlainSquares(LEAD.matcher(above.get(k)).replaceFirst("")),
              firstRow,
              rows,
              remarks);
      if (header.isPresent()) {
        return header.get();
      }
    }
    return NONE;
  }

  /** Turns |b|^2 and b*b into b^2. */
  private static String withPlainSquares(String line) {
    return line.replaceAll("\\|(\\w++)\\|(?:\\^2|\\*\\*2|²)", "$1^2")
        .replaceAll("\\b(\\w++)\\*\\1\\b", "$1^2");
  }

  private static Optional<Header> of(String line, String firstRow, Rows rows, boolean remarks) {
    List<Header> readings = new ArrayList<>();
    for (char delimiter : Cells.DELIMITERS.toCharArray()) {
      List<String> cells = new ArrayList<>(Cells.of(line, delimiter));
      // An empty first name is that of pandas' index, unless the rows start with an empty cell too.
      boolean index = !firstRow.startsWith(String.valueOf(delimiter)) && delimiter != '|';
      while (!cells.isEmpty() && cells.get(0).isEmpty() && !index) {
        cells.remove(0);
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (cells.size() > 1) {
        readings.add(new Header(cells, firstRow.indexOf(delimiter) >= 0));
      }
    }
    List<String> words = Cells.of(line, ' ').stream().filter(word -> !word.isEmpty()).toList();
    List<String> withUnits = joined(words, false);
    readings.add(new Header(withUnits, false));
    readings.add(new Header(joined(withUnits, true), false));
    // Names of several words are set apart by wider gaps.
    readings.add(new Header(List.of(line.strip().split("\\s{2,}+", -1)), false));
    return readings.stream()
        .filter(header -> header.names.stream().noneMatch(name -> PROSE.matcher(name).matches()))
        .flatMap(header -> header.fitted(rows, remarks).stream())
        .filter(header -> header.names.stream().anyMatch(Role::isKnown))
        .findFirst();
  }

  private static List<String> joined(List<String> words, boolean prefixes) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      int last = names.size() - 1;
      if (last >= 0
          && (prefixes ? PREFIX.matcher(names.get(last)) : SUFFIX.matcher(word)).matches()) {
        names.set(last, names.get(last) + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  /** These names, one for each column of some rows, if their count allows it. */
  private Optional<Header> fitted(Rows rows, boolean remarks) {
    int extra = names.size() - rows.width();
    // The last name may be that of the remarks, and the first column an index that has none.
    if (extra == 0
        && remarks
        && !sure
        && names.size() > 2
        && !Role.isKnown(last())
        && Role.INDEX.rank(names.get(0)) < 0
        && rows.isWhole(0)) {
      List<String> all = new ArrayList<>(List.of(""));
      all.addAll(names.subList(0, names.size() - 1));
      if (!rows.counts(0) && all.stream().skip(1).anyMatch(Role::isKnown)) {
        Warning guess =
            new Warning(
                "header-guessed",
                "the first column of "
                    + rows.name
                    + " is taken for an index with no name, and '"
                    + Text.excerpt(last())
                    + "' for the name of the text after the numbers; if not, choose the columns");
        rows.warnings.add(guess);
        rows.remedies.put(guess, List.of(Remedy.of(Remedy.Kind.COLUMNS)));
      }
      return Optional.of(new Header(all, false));
    }
    if (extra == 0 || (extra > 0 && (sure || (remarks && extra == 1 && !Role.isKnown(last()))))) {
      return Optional.of(new Header(names.subList(0, rows.width()), sure));
    }
    // R and pandas print no name above the numbers of the rows.
    if (extra == -1 && names.size() > 1 && rows.counts(0) && leadsWithNoGrid(rows)) {
      List<String> all = new ArrayList<>(List.of(""));
      all.addAll(names);
      return Optional.of(new Header(all, sure));
    }
    return Optional.empty();
  }

  private String last() {
    return names.get(names.size() - 1);
  }

  /** A grid 0, 1, 2, … above a column of errors without a name counts the rows too. */
  private boolean leadsWithNoGrid(Rows rows) {
    return Role.POSITION.rank(names.get(0)) < 0
        || (rows.size() > 2
            && IntStream.range(1, rows.size()).allMatch(i -> rows.raw(i, 1) >= rows.raw(i - 1, 1))
            && (Role.VALUE.rank(names.get(1)) != 0
                || Columns.isEven(
                    IntStream.range(0, rows.size()).mapToDouble(i -> rows.raw(i, 1)).toArray())));
  }
}
