package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.internal.MaskedRows;

/** Rows that hold a position, a value and perhaps its error, whatever the kernel. */
final class MeasuredRows {
  private final Columns table;
  private final Rows rows;
  private final Map<Role, Column> roles;
  private final Role axis;
  private final Role quantity;
  final Column position;
  final Column value;

  MeasuredRows(Columns table, Map<Role, Column> roles, Form form) {
    this.table = table;
    this.roles = roles;
    rows = table.rows;
    axis = form.required.get(0);
    quantity = form.required.get(1);
    position = Columns.of(roles, axis);
    value = Columns.of(roles, quantity);
  }

  Optional<Role> errorKind() {
    return Stream.of(Role.ERROR, Role.RELATIVE_ERROR, Role.VARIANCE)
        .filter(roles::containsKey)
        .findFirst();
  }

  /** The standard deviation of a row, from the cell as it was read. */
  private double error(int row) {
    Role kind = errorKind().orElseThrow();
    Column column = Columns.of(roles, kind);
    double cell = column.raw(row);
    boolean percent = column.name().contains("%") || column.name().contains("percent");
    if (kind == Role.VARIANCE) {
      return Math.copySign(Math.sqrt(Math.abs(cell)), cell);
    }
    return kind == Role.RELATIVE_ERROR || percent
        ? cell * Math.abs(value.raw(row)) / (percent ? 100 : 1)
        : cell;
  }

  /** The rows that a huge or infinite error takes out. */
  private IntPredicate masked() {
    return errorKind().isEmpty()
        ? row -> false
        : MaskedRows.of(
            value.raw(), IntStream.range(0, table.size()).mapToDouble(this::error).toArray());
  }

  /** The rows that count, by ascending position. */
  int[] order() {
    IntPredicate kept = masked().negate();
    if (IntStream.range(0, table.size()).noneMatch(kept)) {
      throw table.refusal("the error of every row is infinite");
    }
    return table.distinctOrder(
        axis.words, position, roles.values(), IntStream.range(0, table.size()).filter(kept));
  }

  /** The same without those that a huge variance takes out. */
  int[] order(Columns covariance) {
    List<Column> columns = covariance.matrix();
    int[] all = order();
    IntPredicate masked =
        MaskedRows.of(
            value.at(all),
            IntStream.of(all).mapToDouble(i -> Math.sqrt(columns.get(i).raw(i))).toArray());
    return IntStream.range(0, all.length).filter(masked.negate()).map(k -> all[k]).toArray();
  }

  /** The errors of some rows, unless they are absent or all zero. */
  Optional<double[]> errors(int[] order) {
    Optional<Role> kind = errorKind();
    if (kind.isEmpty()
        || Arrays.stream(Columns.of(roles, kind.get()).at(order)).allMatch(e -> e == 0)) {
      return Optional.empty();
    }
    for (int row : IntStream.of(order).sorted().toArray()) {
      if (!(error(row) > 0)) {
        throw rows.refusal(
            rows.lines.get(row),
            error(row) == 0 ? "the error is zero, but others are not" : "the error is negative");
      }
    }
    return Optional.of(IntStream.of(order).mapToDouble(this::error).toArray());
  }

  List<String> notes() {
    int[] masked = IntStream.range(0, table.size()).filter(masked()).toArray();
    return masked.length == 0
        ? List.of()
        : List.of(
            (masked.length == 1 ? "the row at " : masked.length + " rows, the first at ")
                + axis.words
                + " = "
                + position.raw(masked[0])
                + (masked.length == 1 ? " has an error" : ", have errors")
                + " above the peak of "
                + quantity.words
                + ", and so no weight");
  }

  void requireSize(Columns covariance) {
    int width = covariance.matrix().size();
    if (covariance.size() != table.size() || width != table.size()) {
      throw covariance.refusal(
          "is %d by %d, but %s has %d rows"
              .formatted(covariance.size(), width, rows.name, table.size()));
    }
  }

  /** The covariance of some rows. */
  static double[][] matrix(Columns covariance, int[] order) {
    List<Column> columns = covariance.matrix();
    return IntStream.of(order).mapToObj(i -> columns.get(i).at(order)).toArray(double[][]::new);
  }

  /** Refuses errors that are not the deviations which a covariance gives those rows. */
  void requireDiagonal(int[] order, double[] deviations) {
    double[] stated = errors(order).orElse(deviations);
    for (int i = 0; i < order.length; i++) {
      // Errors are often printed with only two digits.
      if (Math.abs(stated[i] / deviations[i] - 1) > 0.1) {
        throw rows.refusal(
            rows.lines.get(order[i]), "the error disagrees with the diagonal of the covariance");
      }
    }
  }
}
