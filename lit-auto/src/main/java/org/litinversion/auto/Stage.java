package org.litinversion.auto;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The forward model at one noise level, scaled to unit noise. Its coefficients are those of the
 * {@link Shape}, followed by linear ones: the lines, then any nuisance terms.
 */
final class Stage {
  private final Observations data;
  private final double level;
  private final double[] plainTarget;
  private final double[][] plainColumns;
  private final UnaryOperator<double[]> whiten;
  private final double[] target;
  private final double[][] columns;
  private final double outside;
  private final Shape.Point[] points;
  private final int firstLinear;

  /**
   * A stage with one column for each node and then one for each linear coefficient.
   *
   * @param whiten cuts a vector to the directions that matter, and gives them unit noise
   * @param outside the length of the data in the other directions, in units of the noise
   */
  Stage(
      Observations data,
      double level,
      double[] target,
      double[][] columns,
      UnaryOperator<double[]> whiten,
      double outside) {
    this.data = data;
    this.level = level;
    this.whiten = whiten;
    this.outside = outside;
    plainTarget = target;
    plainColumns = columns;
    this.target = whiten.apply(target);
    this.columns = Arrays.stream(columns).map(whiten).toArray(double[][]::new);
    points = data.points();
    firstLinear = data.shape().mesh().size() + data.shape().trends();
  }

  double level() {
    return level;
  }

  /** The number of coefficients. */
  int size() {
    return firstLinear + columns.length - points.length;
  }

  /** R at the nodes, then the linear coefficients. */
  double[] amounts(double[] coefficients) {
    double[] amounts = new double[columns.length];
    for (int q = 0; q < points.length; q++) {
      amounts[q] = points[q].response(coefficients);
    }
    System.arraycopy(coefficients, firstLinear, amounts, points.length, size() - firstLinear);
    return amounts;
  }

  /** The data less the model. */
  double[] residual(double[] coefficients) {
    double[] residual = target.clone();
    Vectors.addScaled(residual, -1, Vectors.combine(amounts(coefficients), columns));
    return residual;
  }

  /** The root mean square of a residual over all rows, in units of the noise. */
  double excess(double[] residual) {
    return Math.hypot(outside, Vectors.norm(residual)) / Math.sqrt(data.rows());
  }

  /** The root-mean-square residual, relative to the data. */
  double misfit(double[] coefficients) {
    double[] residual = Vectors.combine(amounts(coefficients), plainColumns);
    Vectors.addScaled(residual, -1, plainTarget);
    return data.misfit(residual);
  }

  /** The gradient of each row of the model. */
  double[][] jacobian(double[] coefficients) {
    double[][] derivatives = new double[size()][target.length];
    for (int q = 0; q < points.length; q++) {
      Shape.Point point = points[q];
      point.spread(point.slope(point.response(coefficients)), columns[q], derivatives);
    }
    System.arraycopy(columns, points.length, derivatives, firstLinear, size() - firstLinear);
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

  /** Cuts and scales a result of {@link Observations#transform} to this stage. */
  double[] scaled(double[] transform) {
    return whiten.apply(transform);
  }
}
