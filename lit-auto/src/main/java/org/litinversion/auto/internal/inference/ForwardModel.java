package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.Addition;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The map from coefficients to data at one noise level, scaled to unit noise. The coefficients are
 * those of the {@link ResponseModel}, then the lines', then those of any {@link Addition}.
 */
final class ForwardModel {
  private final ProjectedData data;
  private final Account account;
  private final double level;
  private final UnaryOperator<double[]> whiten;
  private final double[] target;
  private final double[][] columns;
  private final double outside;
  private final ResponseModel.Point[] points;
  private final int lines;
  private final @Nullable Tangent tangent;

  /** The residual at zero and the Jacobian of a linear model that stands for this one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tangent(double[] target, double[][] jacobian) {}

  private ForwardModel(
      ProjectedData data,
      Account account,
      double level,
      UnaryOperator<double[]> whiten,
      double outside,
      double[] target,
      double[][] columns,
      @Nullable Tangent tangent) {
    this.tangent = tangent;
    this.data = data;
    this.account = account;
    this.level = level;
    this.whiten = whiten;
    this.outside = outside;
    this.target = target;
    this.columns = columns;
    points = data.points(account.model());
    lines = columns.length - points.length;
  }

  /**
   * The model of some data.
   *
   * @param whiten cuts a vector to the directions that matter, and gives them unit noise
   * @param outside the length of the data in the other directions, in units of the noise
   */
  static ForwardModel of(
      ProjectedData data,
      Account account,
      double level,
      UnaryOperator<double[]> whiten,
      double outside) {
    double[][] columns = Arrays.stream(data.columns()).map(whiten).toArray(double[][]::new);
    return new ForwardModel(
        data, account, level, whiten, outside, whiten.apply(data.target()), columns, null);
  }

  /**
   * The linear model that touches this one at some coefficients. Further rows keep f within about 1
   * of there, where it holds.
   */
  ForwardModel linearisedAt(double[] coefficients) {
    double[] knots = account.model().basis().knots();
    double[][] jacobian =
        Stream.concat(
                Arrays.stream(jacobian(coefficients)),
                IntStream.iterate(knots.length - 1, k -> k >= 0, k -> k - SplineBasis.overlap())
                    .mapToObj(k -> account.model().at(knots[k]).gradient(1, size())))
            .toArray(double[][]::new);
    double[] atZero = Arrays.copyOf(residual(coefficients), jacobian.length);
    Vectors.addScaled(atZero, 1, Vectors.project(jacobian, coefficients));
    return new ForwardModel(
        data, account, level, whiten, outside, target, columns, new Tangent(atZero, jacobian));
  }

  Account account() {
    return account;
  }

  /** The model at one node. */
  ResponseModel.Point point(int node) {
    return points[node];
  }

  /** Whether the data confine R to a finite interval. */
  boolean isConfined() {
    return data.section().problem().data().support().isPresent();
  }

  double level() {
    return level;
  }

  /** The number of coefficients. */
  int size() {
    return account.model().size() + lines + account.addition().map(Addition::size).orElse(0);
  }

  /** R at the nodes without any addition, then the lines' coefficients. */
  double[] amounts(double[] coefficients) {
    double[] amounts = new double[columns.length];
    for (int q = 0; q < points.length; q++) {
      amounts[q] = points[q].response(coefficients);
    }
    System.arraycopy(coefficients, account.model().size(), amounts, points.length, lines);
    return amounts;
  }

  /** The data less the model. */
  double[] residual(double[] coefficients) {
    if (tangent != null) {
      double[] linear = tangent.target.clone();
      Vectors.addScaled(linear, -1, Vectors.project(tangent.jacobian, coefficients));
      return linear;
    }
    double[] residual = target.clone();
    Vectors.addScaled(residual, -1, Vectors.combine(amounts(coefficients), columns));
    account
        .addition()
        .ifPresent(one -> Vectors.addScaled(residual, -1, whiten.apply(added(one, coefficients))));
    return residual;
  }

  private double[] added(Addition addition, double[] coefficients) {
    return data.projection()
        .sums(line -> new double[][] {addition.transform(coefficients, line)})[0];
  }

  /** The root mean square of a residual over all rows, in units of the noise. */
  double excess(double[] residual) {
    return data.perRow(Math.hypot(outside, Vectors.norm(residual)));
  }

  /** The root-mean-square residual, relative to the data, less what a background explains. */
  double misfit(double[] coefficients) {
    if (!data.section().background().isEmpty()) {
      return level * excess(residual(coefficients));
    }
    double[] residual = Vectors.combine(amounts(coefficients), data.columns());
    Vectors.addScaled(residual, -1, data.target());
    account.addition().ifPresent(one -> Vectors.addScaled(residual, 1, added(one, coefficients)));
    return data.misfit(residual);
  }

  /** The gradient of each row of the model. */
  double[][] jacobian(double[] coefficients) {
    if (tangent != null) {
      return tangent.jacobian.clone();
    }
    double[][] derivatives = new double[size()][target.length];
    for (int q = 0; q < points.length; q++) {
      ResponseModel.Point point = points[q];
      point.spread(point.slope(point.response(coefficients)), columns[q], derivatives);
    }
    System.arraycopy(columns, points.length, derivatives, account.model().size(), lines);
    if (account.addition().isPresent()) {
      Addition addition = account.addition().get();
      int next = size() - addition.size();
      for (double[] slope : data.projection().sums(line -> addition.slopes(coefficients, line))) {
        derivatives[next++] = whiten.apply(slope);
      }
    }
    return transposed(derivatives);
  }

  static double[][] transposed(double[][] columns) {
    double[][] rows = new double[columns[0].length][];
    Arrays.setAll(rows, i -> row(columns, i));
    return rows;
  }

  private static double[] row(double[][] columns, int i) {
    double[] row = new double[columns.length];
    for (int j = 0; j < row.length; j++) {
      row[j] = columns[j][i];
    }
    return row;
  }
}
