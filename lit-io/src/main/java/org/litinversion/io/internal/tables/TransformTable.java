package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Remedy;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.MaskedRows;

/** Reads columns as L with its errors. */
public final class TransformTable {
  /** Nothing can be inverted with errors of this share of L. */
  private static final double LARGE_ERRORS = 0.4;

  private final Columns table;
  private final Rows rows;
  private final Map<Role, Column> roles;
  private final Column position;
  private final Column value;

  public TransformTable(Columns table) {
    this.table = table;
    rows = table.rows;
    refuseGreen();
    roles = table.as(Form.TABLE);
    position = Columns.of(roles, Role.POSITION);
    value = Columns.of(roles, Role.VALUE);
  }

  private void refuseGreen() {
    if (!table.isWhole() || !rows.program.isEmpty() || table.size() < 3) {
      return;
    }
    List<Column> all = table.all();
    if (all.stream().anyMatch(column -> Role.VALUE.rank(column.name()) == 0)) {
      return;
    }
    boolean below =
        all.size() >= 3
            && all.size() <= 4
            && Arrays.stream(all.get(all.size() - 1).raw()).allMatch(last -> last < 0);
    boolean named =
        all.stream().anyMatch(column -> Role.REAL.rank(column.name()) == 0)
            && all.stream().anyMatch(column -> Role.IMAGINARY.rank(column.name()) == 0);
    if (named || below || (all.size() == 4 && all.get(1).isConstant())) {
      throw table
          .refusal(
              (named
                      ? "has a real and an imaginary part"
                      : below ? "every row of the last column is negative" : "column 2 is constant")
                  + ", so it looks like a Green's function; read it as one, or choose the columns")
          .withRemedies(Remedy.Kind.AS_GREEN, Remedy.Kind.COLUMNS);
    }
  }

  public Transform transform(double sigmaI, Kernel kernel) {
    Column widths = roles.get(Role.WIDTH);
    if (widths != null && !widths.isConstant()) {
      throw table.refusal("records several sigma_I; keep each transform in a file of its own");
    }
    for (double own :
        new double[] {
          table.sigmaI().orElse(sigmaI), widths == null ? sigmaI : Math.abs(widths.at(0))
        }) {
      if (own != sigmaI) {
        throw table.refusal("records sigma_I = " + own + ", not " + sigmaI);
      }
    }
    int[] order = order();
    double[] values = value.at(order);
    Optional<Role> kind = errorKind();
    boolean named =
        !table.isWhole()
            || kind.filter(role -> role.rank(Columns.of(roles, role).name()) == 0).isPresent();
    if (kind.isPresent() && !named && order.length > 2 && Columns.isEven(values)) {
      throw unclear("column 2 is constant or evenly spaced, so it is not L");
    }
    double[] sigmaR = position.at(order);
    Transform data = table.named(() -> Transform.of(sigmaR, sigmaI, values)).withKernel(kernel);
    if (kind.isEmpty()
        || Arrays.stream(Columns.of(roles, kind.get()).at(order)).allMatch(e -> e == 0)) {
      return data;
    }
    for (int row : IntStream.of(order).sorted().toArray()) {
      if (!(error(row) > 0)) {
        throw rows.refusal(
            rows.lines.get(row),
            error(row) == 0 ? "the error is zero, but others are not" : "the error is negative");
      }
    }
    double[] errors = IntStream.of(order).mapToDouble(this::error).toArray();
    if (!named
        && Arrays.stream(errors).sum()
            > LARGE_ERRORS * Arrays.stream(values).map(Math::abs).sum()) {
      throw unclear("column 3 is nearly as large as L, so it is hardly its error");
    }
    return table.named(() -> data.withErrors(errors));
  }

  private InvalidInputException unclear(String cause) {
    String message = cause + "; choose the columns";
    return rows.counts(position.index())
        ? table
            .refusal(
                message + ". Column 1 counts the rows: Lanczos coefficients must be read as such")
            .withRemedies(Remedy.Kind.COLUMNS, Remedy.Kind.AS_LANCZOS)
        : table.refusal(message).withRemedies(Remedy.Kind.COLUMNS);
  }

  private Optional<Role> errorKind() {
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

  private int[] order() {
    IntPredicate kept = masked().negate();
    if (IntStream.range(0, table.size()).noneMatch(kept)) {
      throw table.refusal("the error of every row is infinite");
    }
    return table.distinctOrder(
        "sigma_R", position, roles.values(), IntStream.range(0, table.size()).filter(kept));
  }

  public List<String> notes() {
    int[] masked = IntStream.range(0, table.size()).filter(masked()).toArray();
    return masked.length == 0
        ? List.of()
        : List.of(
            (masked.length == 1 ? "the row at" : masked.length + " rows, the first at")
                + " sigma_R = "
                + position.raw(masked[0])
                + (masked.length == 1 ? " has an error" : ", have errors")
                + " above the peak of L, and so no weight");
  }

  public Transform transform(double sigmaI, Kernel kernel, Columns covariance) {
    List<Column> columns = covariance.matrix();
    if (covariance.size() != table.size() || columns.size() != table.size()) {
      throw covariance.refusal(
          "is %d by %d, but %s has %d rows"
              .formatted(covariance.size(), columns.size(), rows.name, table.size()));
    }
    Transform whole = transform(sigmaI, kernel);
    int[] all = order();
    IntPredicate masked =
        MaskedRows.of(
            whole.values(),
            IntStream.of(all).mapToDouble(i -> Math.sqrt(columns.get(i).raw(i))).toArray());
    Transform data = whole.select(masked.negate());
    int[] order = IntStream.range(0, all.length).filter(masked.negate()).map(k -> all[k]).toArray();
    double[][] matrix = new double[order.length][];
    Arrays.setAll(matrix, i -> columns.get(order[i]).at(order));
    Transform full = covariance.named(() -> data.withCovariance(matrix));
    double[] deviations = full.errors().orElseThrow();
    double[] stated = data.errors().orElse(deviations);
    for (int i = 0; i < order.length; i++) {
      // Errors are often printed with only two digits.
      if (Math.abs(stated[i] / deviations[i] - 1) > 0.1) {
        throw rows.refusal(
            rows.lines.get(order[i]), "the error disagrees with the diagonal of the covariance");
      }
    }
    return full;
  }
}
