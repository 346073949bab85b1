package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Fields;
import org.litinversion.io.internal.text.Numbers;

/** Some columns of the rows of a file, with the checks that every kind of table needs. */
public final class Columns {
  private static final Pattern RECORDED_WIDTH =
      Pattern.compile("sigma_I *+= *+(\\S++)(?: \\p{Alpha}\\S*+)?");

  private static final Pattern ENERGY = Pattern.compile("(?iu)(sigma|σ)_?r|omega|ω|energy");

  public final Rows rows;
  private final List<Integer> picked;

  public Columns(Rows rows) {
    this(rows, List.of());
  }

  private Columns(Rows rows, List<Integer> picked) {
    this.rows = rows;
    this.picked = picked;
  }

  public Columns pick(int... numbers) {
    if (numbers.length == 0 || Arrays.stream(numbers).distinct().count() < numbers.length) {
      throw refusal("name each column once");
    }
    for (int number : numbers) {
      if (number < 1 || number > width()) {
        throw refusal("there is no column " + number + ", only 1 to " + width());
      }
    }
    return new Columns(rows, Arrays.stream(numbers).mapToObj(n -> index(n - 1)).toList());
  }

  /** Whether no columns were named. */
  boolean isWhole() {
    return picked.isEmpty();
  }

  public OptionalDouble sigmaI() {
    double[] widths =
        rows.comments.stream()
            .flatMap(Statements::split)
            .map(RECORDED_WIDTH::matcher)
            .filter(Matcher::matches)
            .mapToDouble(match -> Numbers.parse(match.group(1)))
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    if (widths.length > 1) {
      throw refusal("records several sigma_I; keep each transform in a file of its own");
    }
    return Arrays.stream(widths).findAny();
  }

  public Curve curve() {
    requireNoSpectrum();
    requireWidth(2, 2, "omega and the response");
    int[] order = distinctOrder("omega");
    if (order.length < 2) {
      throw refusal("too few points: a curve needs two");
    }
    return Curve.of(column(0, order), column(1, order));
  }

  /** The rows by ascending first column, with identical ones taken once. */
  int[] distinctOrder(String axis) {
    return distinctOrder(axis, IntStream.range(0, size()).boxed().toList());
  }

  int[] distinctOrder(String axis, List<Integer> some) {
    List<String> names = Fields.of(rows.header).all();
    if (picked.isEmpty()
        && names.size() == width()
        && !ENERGY.matcher(names.get(0)).matches()
        && ENERGY.matcher(names.get(1)).matches()) {
      throw refusal("the header puts " + axis + " second; name the columns");
    }
    List<Integer> sorted =
        some.stream().sorted(Comparator.comparingDouble(i -> value(i, 0))).toList();
    IntStream.Builder order = IntStream.builder().add(sorted.get(0));
    for (int k = 1; k < sorted.size(); k++) {
      int row = sorted.get(k);
      int before = sorted.get(k - 1);
      if (value(row, 0) != value(before, 0)) {
        order.add(row);
      } else if (IntStream.range(1, width()).anyMatch(c -> value(row, c) != value(before, c))) {
        throw rows.refusal(
            rows.lines.get(row),
            "two values for "
                + axis
                + " = "
                + value(row, 0)
                + "; the other is on line "
                + rows.lines.get(before));
      }
    }
    return order.build().toArray();
  }

  void requireNoSpectrum() {
    if (!rows.program.isEmpty()) {
      throw refusal(
          "is a " + rows.program + " spectrum, which must be read as lines (--from lines)");
    }
  }

  void requireWidth(int least, int most, String expected) {
    if (width() < least || width() > most) {
      throw rows.refusal(
          rows.lines.get(0),
          "expected "
              + expected
              + ", but found "
              + width()
              + (width() == 1 ? " column" : " columns")
              + (width() > most && picked.isEmpty()
                  ? "; name the ones to use with --columns"
                  : ""));
    }
  }

  <T> T named(Supplier<T> value) {
    try {
      return value.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(rows.name + ": " + e.getMessage(), e);
    }
  }

  InvalidInputException refusal(String cause) {
    return new InvalidInputException(rows.name + ": " + cause);
  }

  double[] column(int column, int[] order) {
    return Arrays.stream(order).mapToDouble(row -> value(row, column)).toArray();
  }

  double value(int row, int column) {
    // Adding zero turns −0 into 0, which would otherwise sort apart.
    return rows.values.get(row)[index(column)] + 0.0;
  }

  int index(int column) {
    return picked.isEmpty() ? column : picked.get(column);
  }

  int size() {
    return rows.values.size();
  }

  int width() {
    return picked.isEmpty() ? rows.width() : picked.size();
  }
}
