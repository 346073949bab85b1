package org.litinversion.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;

/** Some columns of the rows of a file, with the checks that every kind of table needs. */
public final class Columns {
  /** An imaginary part below this share of its column is the rounding of complex arithmetic. */
  private static final double ROUNDING = 1e-10;

  /** Printed with six digits, an even grid is even to this share of a step. */
  private static final double EVEN = 1e-3;

  public final Rows rows;

  /** The columns of the file that the user named, counted from 0. */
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
    int width = isWhole() ? rows.width() : picked.size();
    for (int number : numbers) {
      if (number < 1 || number > width) {
        throw refusal("there is no column " + number + ", only 1 to " + width);
      }
    }
    return new Columns(
        rows, Arrays.stream(numbers).mapToObj(n -> isWhole() ? n - 1 : picked.get(n - 1)).toList());
  }

  /** Whether no columns were named. */
  boolean isWhole() {
    return picked.isEmpty();
  }

  /** The columns of numbers, a complex one as its two parts. */
  List<Column> all() {
    List<Column> all = new ArrayList<>();
    List<String> names = rows.header.names();
    for (int k :
        isWhole()
            ? IntStream.range(0, rows.width())
                .filter(k -> !rows.labels.contains(k))
                .boxed()
                .toList()
            : picked) {
      String name = names.isEmpty() ? Column.UNNAMED : names.get(k);
      if (rows.imaginaryShare(k) <= ROUNDING) {
        all.add(new Column(rows, k, Column.Part.WHOLE, name));
        continue;
      }
      // The imaginary part of z = σ_R + iσ_I takes a few values, each in three rows or more.
      double[] parts = new Column(rows, k, Column.Part.IMAGINARY, name).raw();
      boolean z = 3 * Arrays.stream(parts).distinct().count() <= parts.length;
      all.add(new Column(rows, k, Column.Part.REAL, z ? "sigma_R" : "Re G"));
      all.add(new Column(rows, k, Column.Part.IMAGINARY, z ? "sigma_I" : "Im G"));
    }
    return all;
  }

  /** The column of each role that the table has, as a table of some form. */
  Map<Role, Column> as(Form form) {
    if (form != Form.LINES && !rows.program.isEmpty()) {
      throw refusal("is a " + rows.program + " spectrum, which must be read as lines")
          .withRemedies(Remedy.Kind.AS_LINES);
    }
    if (form != Form.LANCZOS) {
      requireWholeRows();
    }
    List<Column> all = all();
    // A complex column may stand beside others only where names say which to read.
    requireReal(form, isWhole() && !rows.header.names().isEmpty() ? List.of() : all);
    Map<Role, Column> roles =
        (isWhole() ? new Naming(form, rows, all).roles() : Optional.<Map<Role, Column>>empty())
            .orElseGet(() -> inOrder(form, all));
    requireReal(form, roles.values());
    return roles;
  }

  private void requireReal(Form form, Collection<Column> columns) {
    if (form != Form.GREEN && columns.stream().anyMatch(one -> one.part() != Column.Part.WHOLE)) {
      throw refusal("holds complex numbers; if they are a Green's function, read it as one")
          .withRemedies(Remedy.Kind.AS_GREEN);
    }
  }

  /** Refuses what only a Lanczos run may have. */
  void requireWholeRows() {
    if (rows.endsShort) {
      throw rows.ragged(rows.lines.get(size() - 1), rows.width() - 1);
    }
    rows.leading
        .filter(leading -> !leading.skipped())
        .ifPresent(
            leading -> {
              throw refusal(
                      "has a count and one more number above its rows, as HPhi writes a Lanczos"
                          + " run; read it as Lanczos coefficients, or skip the first "
                          + leading.line()
                          + " lines")
                  .withRemedies(
                      List.of(
                          Remedy.of(Remedy.Kind.AS_LANCZOS),
                          Remedy.of(Remedy.Kind.SKIP, leading.line())));
            });
  }

  private Map<Role, Column> inOrder(Form form, List<Column> all) {
    List<Column> used = startsWithIndex(form, all) ? all.subList(1, all.size()) : all;
    int width = used.size();
    boolean spare = width > form.widest() && isWhole();
    return Naming.zip(
        form.order(width)
            .orElseThrow(
                () ->
                    rows.refusal(
                            rows.lines.get(0),
                            "expected "
                                + form.words
                                + ", but found "
                                + width
                                + (width == 1 ? " column" : " columns")
                                + (spare ? "; choose the ones to use" : ""))
                        .withRemedies(spare ? List.of(Remedy.of(Remedy.Kind.COLUMNS)) : List.of())),
        used);
  }

  /**
   * Whether a first column without a name numbers the rows. A grid may be 0, 1, 2, … too, but no
   * second grid follows it.
   */
  boolean startsWithIndex(Form form, List<Column> all) {
    if (!isWhole()
        || size() < 3
        || form.order(all.size() - 1).isEmpty()
        || !rows.counts(all.get(0).index())) {
      return false;
    }
    Column next = all.get(1);
    return switch (form) {
      case LANCZOS -> all.size() > form.widest();
      // Steps 1, 2, … before evenly spaced numbers are more often a Lanczos run.
      case TABLE, CORRELATOR ->
          next.isSorted()
              && (all.size() > form.widest() || (all.get(0).raw(0) == 0 && isEven(next.raw())));
      case GREEN -> next.isSorted() && Arrays.stream(next.raw()).distinct().count() == size();
      case LINES, CURVE -> next.isSorted();
      case MOMENTS -> rows.counts(next.index());
    };
  }

  static boolean isEven(double[] values) {
    double step = values[1] - values[0];
    return IntStream.range(2, values.length)
        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= EVEN * Math.abs(step));
  }

  /** The σ_I that a comment records, or else a column of that name that holds only one. */
  public OptionalDouble sigmaI() {
    double[] widths = rows.comments.widths();
    if (widths.length > 1) {
      throw refusal("records several sigma_I; keep each transform in a file of its own");
    }
    return widths.length == 1
        ? OptionalDouble.of(widths[0])
        : new Columns(rows)
            .all().stream()
                .filter(column -> Role.WIDTH.rank(column.name()) == 0 && column.isConstant())
                .mapToDouble(column -> Math.abs(column.at(0)))
                .findFirst();
  }

  public Curve curve() {
    Map<Role, Column> roles = as(Form.CURVE);
    Column omega = of(roles, Role.ENERGY);
    int[] order = distinctOrder("omega", omega, roles.values(), IntStream.range(0, size()));
    if (order.length < 2) {
      throw refusal("too few points: a curve needs two");
    }
    return Curve.of(omega.at(order), of(roles, Role.RESPONSE).at(order));
  }

  /** The columns of a matrix, without the labels that pandas gives its rows. */
  List<Column> matrix() {
    requireWholeRows();
    List<Column> all = all();
    boolean labelled = isWhole() && all.size() == size() + 1 && all.get(0).isSorted();
    if (all.stream().anyMatch(column -> column.part() != Column.Part.WHOLE)) {
      throw refusal("holds complex numbers, and a covariance is real");
    }
    return labelled ? all.subList(1, all.size()) : all;
  }

  /** The column of a role that every table of its form has. */
  static Column of(Map<Role, Column> roles, Role role) {
    return Objects.requireNonNull(roles.get(role));
  }

  /** Some rows by ascending position, with identical ones taken once. */
  int[] distinctOrder(String axis, Column position, Collection<Column> others, IntStream some) {
    List<Integer> sorted = some.boxed().sorted(Comparator.comparingDouble(position::at)).toList();
    IntStream.Builder order = IntStream.builder().add(sorted.get(0));
    for (int k = 1; k < sorted.size(); k++) {
      int row = sorted.get(k);
      int before = sorted.get(k - 1);
      if (position.at(row) != position.at(before)) {
        order.add(row);
      } else if (others.stream().anyMatch(column -> column.at(row) != column.at(before))) {
        throw rows.refusal(
            rows.lines.get(row),
            "two values for "
                + axis
                + " = "
                + position.at(row)
                + "; the other is on line "
                + rows.lines.get(before));
      }
    }
    return order.build().toArray();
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

  int size() {
    return rows.size();
  }
}
