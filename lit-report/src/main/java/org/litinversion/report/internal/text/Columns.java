package org.litinversion.report.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out rows of text for a terminal. */
public final class Columns {
  private Columns() {}

  public static List<String> align(List<List<String>> rows) {
    int[] widths = widths(rows);
    return rows.stream().map(row -> padded(row, widths, "  ").stripTrailing()).toList();
  }

  /** A table in Markdown whose first row is its header, aligned so that it reads well as text. */
  public static String markdown(List<List<String>> rows) {
    List<List<String>> cells =
        rows.stream().map(row -> row.stream().map(c -> c.replace("|", "\\|")).toList()).toList();
    int[] widths = widths(cells);
    List<String> lines = new ArrayList<>();
    cells.forEach(row -> lines.add("| " + padded(row, widths, " | ") + " |"));
    lines.add(
        1,
        Arrays.stream(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(Collectors.joining("|", "|", "|")));
    return String.join("\n", lines) + "\n";
  }

  private static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0));
    return widths;
  }

  private static String padded(List<String> row, int[] widths, String gap) {
    return IntStream.range(0, widths.length)
        .mapToObj(k -> row.get(k) + " ".repeat(widths[k] - row.get(k).length()))
        .collect(Collectors.joining(gap));
  }

  public static String scientific(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
