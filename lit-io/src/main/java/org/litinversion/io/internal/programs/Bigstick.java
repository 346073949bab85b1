package org.litinversion.io.internal.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Text;

/** The layouts of the shell-model code BIGSTICK's files. */
public final class Bigstick {
  public static final String NAME = "BIGSTICK";

  private static final Pattern STRENGTH_HEADER = Pattern.compile("Energy\\s++Strength");
  private static final Pattern PIVOT =
      Pattern.compile("For pivot state\\s++(\\d++)\\s++total strength\\s*+=\\s*+(\\S++)");
  private static final Pattern RULE = Pattern.compile("[-=_+|\\s]{3,}+");

  /** In a block run no rule ends a table, but a row of hashes or the next note. */
  private static final Pattern BLOCK_END = Pattern.compile("#{3,}+|\\p{Alpha}{3,}+:? .*+");

  /** The lines above the first table that are searched for statements. */
  private static final int PREAMBLE = 200;

  private Bigstick() {}

  static boolean wrote(String text) {
    return text.regionMatches(indent(text), NAME, 0, NAME.length());
  }

  private static int indent(String text) {
    int count = 0;
    while (count < text.length() && Character.isWhitespace(text.charAt(count))) {
      count++;
    }
    return count;
  }

  /** The table of strengths in a {@code .res} file, or one for each pivot of a block run. */
  static List<Listing> listings(String name, String text) {
    List<String> lines = text.lines().map(line -> Text.plain(line).strip()).toList();
    List<Listing> found = new ArrayList<>();
    List<String> preamble =
        lines.stream()
            .takeWhile(line -> !STRENGTH_HEADER.matcher(line).matches())
            .limit(PREAMBLE)
            .toList();
    for (int k = 1; k < lines.size(); k++) {
      if (STRENGTH_HEADER.matcher(lines.get(k)).matches()) {
        Matcher pivot = PIVOT.matcher(lines.get(k - 1));
        if (!pivot.matches()) {
          return List.of(new Listing(NAME, "", rows(name, lines, k + 1, RULE), preamble));
        }
        found.add(
            new Listing(
                NAME,
                "pivot " + pivot.group(1) + ", total " + pivot.group(2),
                rows(name, lines, k + 1, BLOCK_END),
                List.of("total = " + pivot.group(2))));
      }
    }
    if (found.isEmpty()) {
      throw incomplete(name);
    }
    return found;
  }

  private static SortedMap<Integer, String> rows(
      String name, List<String> lines, int from, Pattern end) {
    SortedMap<Integer, String> rows = new TreeMap<>();
    for (int k = from; k < lines.size(); k++) {
      if (!rows.isEmpty() && end.matcher(lines.get(k)).matches()) {
        return rows;
      }
      if (!lines.get(k).isEmpty() && !RULE.matcher(lines.get(k)).matches()) {
        rows.put(k + 1, lines.get(k));
      }
    }
    throw incomplete(name);
  }

  private static InvalidInputException incomplete(String name) {
    return new InvalidInputException(name + ": BIGSTICK output without a whole strength table");
  }

  /** Why its strengths may miss their total, and what to do. */
  public static String explainMissingStrength(double total) {
    return "BIGSTICK prints zero for each eigenvector that it did not keep. Read the run's .lcoef"
        + " file as Lanczos coefficients, with the norm "
        + total;
  }
}
