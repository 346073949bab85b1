package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Remedy;
import org.litinversion.api.Transform;

/** Reads columns as L with its errors. */
public final class TransformTable {
  /** Nothing can be inverted with errors of this share of L. */
  private static final double LARGE_ERRORS = 0.4;

  private final Columns table;
  private final Rows rows;
  private final Map<Role, Column> roles;
  private final Column position;
  private final Column value;
  private final MeasuredRows measured;

  public TransformTable(Columns table) {
    this.table = table;
    rows = table.rows;
    refuseGreen();
    roles = table.as(Form.TABLE);
    position = Columns.of(roles, Role.POSITION);
    value = Columns.of(roles, Role.VALUE);
    measured = new MeasuredRows(table, roles, Form.TABLE);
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
    int[] order = measured.order();
    double[] values = value.at(order);
    Optional<Role> kind = measured.errorKind();
    boolean named =
        !table.isWhole()
            || kind.filter(role -> role.rank(Columns.of(roles, role).name()) == 0).isPresent();
    if (kind.isPresent() && !named && order.length > 2 && Columns.isEven(values)) {
      throw unclear("column 2 is constant or evenly spaced, so it is not L");
    }
    double[] sigmaR = position.at(order);
    Transform data = table.named(() -> Transform.of(sigmaR, sigmaI, values)).withKernel(kernel);
    Optional<double[]> stated = measured.errors(order);
    if (stated.isEmpty()) {
      return data;
    }
    double[] errors = stated.get();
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

  public List<String> notes() {
    return measured.notes();
  }

  public Transform transform(double sigmaI, Kernel kernel, Columns covariance) {
    measured.requireSize(covariance);
    Transform whole = transform(sigmaI, kernel);
    int[] all = measured.order();
    int[] order = measured.order(covariance);
    Set<Integer> kept = IntStream.of(order).boxed().collect(Collectors.toSet());
    Transform data = whole.select(k -> kept.contains(all[k]));
    Transform full =
        covariance.named(() -> data.withCovariance(MeasuredRows.matrix(covariance, order)));
    measured.requireDiagonal(order, full.errors().orElseThrow());
    return full;
  }
}
