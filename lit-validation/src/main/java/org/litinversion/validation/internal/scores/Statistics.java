package org.litinversion.validation.internal.scores;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The figures by which many scores are summed up, as the cells of a table. */
public final class Statistics {
  public static final List<String> HEADER =
      List.of("median error", "worst error", "mean coverage", "worst coverage", "median width");

  /** The cell of a figure that does not exist. */
  public static final String NONE = "-";

  private Statistics() {}

  /** One cell for each word of the header. */
  public static List<String> cells(double[] errors, double[] coverages, double[] widths) {
    return List.of(
        error(median(errors)),
        error(Arrays.stream(errors).max()),
        coverage(Arrays.stream(coverages).average()),
        coverage(Arrays.stream(coverages).min()),
        width(median(widths)));
  }

  private static OptionalDouble median(double[] values) {
    return values.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(new Median().evaluate(values));
  }

  public static String error(OptionalDouble value) {
    return cell("%.1e", value);
  }

  public static String coverage(OptionalDouble value) {
    return cell("%.2f", value);
  }

  public static String width(OptionalDouble value) {
    // One decimal would show a band that is far too narrow as none.
    return cell(value.orElse(0) > 0 && value.orElse(0) < 0.1 ? "%.2g" : "%.1f", value);
  }

  private static String cell(String format, OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, format, value.getAsDouble()) : NONE;
  }
}
