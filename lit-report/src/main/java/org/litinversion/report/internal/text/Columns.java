package org.litinversion.report.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out rows of text for a terminal. */
public final class Columns {
  private Columns() {}

  public static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(k -> row.get(k) + " ".repeat(widths[k] - row.get(k).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }

  public static String scientific(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
