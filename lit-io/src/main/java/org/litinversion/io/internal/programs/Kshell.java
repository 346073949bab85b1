package org.litinversion.io.internal.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Numbers;

/**
 * The log of the shell-model code KSHELL. After every Lanczos step it lists the whole spectrum so
 * far: a label, the step, the line's number, its energy, its strength and its share of the total.
 */
final class Kshell {
  private static final String LABEL = "strength function";
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*+" + LABEL + "\\s++(\\d{1,9})\\s++\\d++\\s++(\\S++\\s++\\S++)\\s++(\\S++)\\s*+");

  /** Shares are printed with seven decimals, so those of a whole list add up to 1 within this. */
  private static final double WHOLE = 1e-3;

  private Kshell() {}

  /** The last step of each run in a text; none if it is no such log. */
  static List<Listing> listings(String name, String text) {
    List<Listing> found = new ArrayList<>();
    if (!text.contains(LABEL)) {
      return found;
    }
    SortedMap<Integer, String> rows = new TreeMap<>();
    int step = 0;
    double shares = 0;
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        int next = Integer.parseInt(row.group(1));
        if (next < step) {
          found.add(listing(name, rows, step, shares));
        }
        if (next != step) {
          rows = new TreeMap<>();
          shares = 0;
        }
        step = next;
        rows.put(number, row.group(2));
        shares += Numbers.parse(row.group(3));
      }
    }
    if (!rows.isEmpty()) {
      found.add(listing(name, rows, step, shares));
    }
    return found;
  }

  private static Listing listing(
      String name, SortedMap<Integer, String> rows, int step, double shares) {
    if (!(Math.abs(shares - 1) < WHOLE)) {
      throw new InvalidInputException(
          name
              + ", line "
              + rows.firstKey()
              + ": the shares of KSHELL's step "
              + step
              + " do not add up to 1, so the log is cut short or damaged; delete that step");
    }
    return new Listing("KSHELL", step + " steps, from line " + rows.firstKey(), rows, List.of());
  }
}
