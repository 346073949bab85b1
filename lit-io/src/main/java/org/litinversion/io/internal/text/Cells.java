package org.litinversion.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Splits a line as a spreadsheet does: at one character, but not inside quotes or brackets. */
public final class Cells {
  /** The comma comes last, since it may be a decimal one. */
  public static final String DELIMITERS = "\t;|,";

  private Cells() {}

  /** The cells, without their quotes and the blanks around them. */
  public static List<String> of(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    for (int k = 0; k < line.length(); k++) {
      char c = line.charAt(k);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && depth == 0 && (c == delimiter || (delimiter == ' ' && c == '\t'))) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        // A bracket that is never closed is only text.
        depth += !quoted && c == '(' && line.indexOf(')', k) > 0 ? 1 : 0;
        depth -= !quoted && c == ')' && depth > 0 ? 1 : 0;
        cell.append(c);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }
}
