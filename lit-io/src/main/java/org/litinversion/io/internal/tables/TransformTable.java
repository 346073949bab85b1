package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.io.internal.text.Fields;

/** Reads columns as L with its errors, or as a Green's function. */
public final class TransformTable {
  /** Nothing can be inverted with errors of this share of L. */
  private static final double LARGE_ERRORS = 0.4;

  /** Printed with six digits, an even grid is even to this share of a step. */
  private static final double EVEN = 1e-3;

  private final Columns table;
  private final Rows rows;
  private final Supplier<Kernel> kernel;

  public TransformTable(Columns table, Supplier<Kernel> kernel) {
    this.table = table;
    this.kernel = kernel;
    rows = table.rows;
  }

  public Transform transform(double sigmaI) {
    table.requireNoSpectrum();
    refuseGreen();
    table.requireWidth(2, 3, "sigma_R, L and perhaps its error");
    if (table.sigmaI().orElse(sigmaI) != sigmaI) {
      throw table.refusal("records sigma_I = " + table.sigmaI().getAsDouble() + ", not " + sigmaI);
    }
    int[] order = table.distinctOrder("sigma_R");
    double[] values = table.column(1, order);
    boolean named =
        !table.isWhole() || Fields.of(rows.header).all().equals(List.of("sigma_R", "L", "error"));
    if (table.width() == 3 && !named && order.length > 2 && isEven(values)) {
      throw table.refusal(
          "column 2 is constant or evenly spaced, so it is not L; name the columns");
    }
    Transform data =
        table
            .named(() -> Transform.of(table.column(0, order), sigmaI, values))
            .withKernel(kernel.get());
    if (table.width() == 2 || Arrays.stream(table.column(2, order)).allMatch(error -> error == 0)) {
      return data;
    }
    for (int row = 0; row < table.size(); row++) {
      if (table.value(row, 2) <= 0) {
        throw rows.refusal(
            rows.lines.get(row),
            table.value(row, 2) < 0
                ? "the error is negative"
                : "the error is zero, but others are not");
      }
    }
    double[] errors = table.column(2, order);
    if (!named
        && Arrays.stream(errors).sum()
            > LARGE_ERRORS * Arrays.stream(values).map(Math::abs).sum()) {
      throw table.refusal(
          "column 3 is nearly as large as L, so it is hardly its error; name the columns");
    }
    return data.withErrors(errors);
  }

  private void refuseGreen() {
    IntPredicate negative = row -> table.value(row, table.width() - 1) < 0;
    boolean below =
        table.width() >= 3
            && table.width() <= 4
            && table.size() > 2
            && IntStream.range(0, table.size()).allMatch(negative);
    if (table.isWhole()
        && (below
            || (table.width() == 4
                && table.size() > 2
                && IntStream.range(0, table.size())
                    .allMatch(row -> table.value(row, 1) == table.value(0, 1))))) {
      throw table.refusal(
          (below ? "every row of the last column is negative" : "column 2 is constant")
              + ", so it looks like a Green's function; read it with --from green, or name the"
              + " columns");
    }
  }

  public Transform green() {
    table.requireNoSpectrum();
    if (table.width() == 3) {
      return green(
          table
              .sigmaI()
              .orElseThrow(
                  () ->
                      table.refusal(
                          "has no column of sigma_I and records none, so --sigma-i is needed")));
    }
    table.requireWidth(4, 4, "sigma_R, perhaps sigma_I, Re G and Im G");
    Map<Double, List<Integer>> widths =
        IntStream.range(0, table.size())
            .boxed()
            .collect(Collectors.groupingBy(row -> Math.abs(table.value(row, 1))));
    if (widths.values().stream().anyMatch(some -> some.size() < 3)) {
      throw table.refusal("column 2 must be sigma_I, and the same in at least three rows");
    }
    return Transform.join(
        widths.entrySet().stream()
            .map(some -> green(some.getKey(), table.distinctOrder("sigma_R", some.getValue())))
            .toList());
  }

  public Transform green(double sigmaI) {
    table.requireNoSpectrum();
    Transform data = table.width() == 3 ? green(sigmaI, table.distinctOrder("sigma_R")) : green();
    if (data.byWidth().size() > 1
        || data.sigmaI() != sigmaI
        || table.sigmaI().orElse(sigmaI) != sigmaI) {
      throw table.refusal("records another sigma_I than " + sigmaI);
    }
    return data;
  }

  private Transform green(double sigmaI, int[] order) {
    return table.named(
        () ->
            Green.of(
                    table.column(0, order),
                    sigmaI,
                    table.column(table.width() - 2, order),
                    table.column(table.width() - 1, order))
                .withKernel(kernel.get()));
  }

  public Transform transform(double sigmaI, Columns covariance) {
    if (covariance.size() != table.size() || covariance.width() != table.size()) {
      throw covariance.refusal(
          "is %d by %d, but %s has %d rows"
              .formatted(covariance.size(), covariance.width(), rows.name, table.size()));
    }
    Transform data = transform(sigmaI);
    int[] order = table.distinctOrder("sigma_R");
    double[][] matrix = new double[order.length][];
    Arrays.setAll(matrix, i -> covariance.column(order[i], order));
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

  private static boolean isEven(double[] values) {
    double step = values[1] - values[0];
    return IntStream.range(2, values.length)
        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= EVEN * Math.abs(step));
  }
}
