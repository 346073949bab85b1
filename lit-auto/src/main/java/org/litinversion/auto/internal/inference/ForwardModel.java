package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The map from coefficients to data at one noise level, scaled to unit noise. The coefficients are
 * those of the {@link ResponseModel}, then the lines', then those of any {@link ChannelOpening}.
 */
final class ForwardModel {
  /** The step in x₀ of a central difference, which is then good to 1e-10. */
  private static final double DIFFERENCE = 1e-5;

  private final ProjectedData data;
  private final Optional<ChannelOpening> opening;
  private final double level;
  private final UnaryOperator<double[]> whiten;
  private final double[] target;
  private final double[][] columns;
  private final double outside;
  private final ResponseModel.Point[] points;
  private final int lines;

  private ForwardModel(
      ProjectedData data,
      Optional<ChannelOpening> opening,
      double level,
      UnaryOperator<double[]> whiten,
      double outside,
      double[] target,
      double[][] columns) {
    this.data = data;
    this.opening = opening;
    this.level = level;
    this.whiten = whiten;
    this.outside = outside;
    this.target = target;
    this.columns = columns;
    points = data.points();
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
      Optional<ChannelOpening> opening,
      double level,
      UnaryOperator<double[]> whiten,
      double outside) {
    double[][] columns = Arrays.stream(data.columns()).map(whiten).toArray(double[][]::new);
    return new ForwardModel(
        data, opening, level, whiten, outside, whiten.apply(data.target()), columns);
  }

  double level() {
    return level;
  }

  /** The number of coefficients. */
  int size() {
    return data.model().size() + lines + (opening.isPresent() ? ChannelOpening.SIZE : 0);
  }

  /** R at the nodes without any further channel, then the lines' coefficients. */
  double[] amounts(double[] coefficients) {
    double[] amounts = new double[columns.length];
    for (int q = 0; q < points.length; q++) {
      amounts[q] = points[q].response(coefficients);
    }
    System.arraycopy(coefficients, data.model().size(), amounts, points.length, lines);
    return amounts;
  }

  /** The data less the model. */
  double[] residual(double[] coefficients) {
    double[] residual = target.clone();
    Vectors.addScaled(residual, -1, Vectors.combine(amounts(coefficients), columns));
    if (opening.isPresent()) {
      Vectors.addScaled(residual, -1, whiten.apply(channel(opening.get(), coefficients, 0)));
    }
    return residual;
  }

  private double[] channel(ChannelOpening channel, double[] coefficients, double shift) {
    return Vectors.combine(
        ChannelOpening.amplitudes(coefficients),
        data.columns(channel, channel.position(coefficients) + shift));
  }

  /** The root mean square of a residual over all rows, in units of the noise. */
  double excess(double[] residual) {
    return data.perRow(Math.hypot(outside, Vectors.norm(residual)));
  }

  /** The root-mean-square residual, relative to the data. */
  double misfit(double[] coefficients) {
    double[] residual = Vectors.combine(amounts(coefficients), data.columns());
    Vectors.addScaled(residual, -1, data.target());
    opening.ifPresent(one -> Vectors.addScaled(residual, 1, channel(one, coefficients, 0)));
    return data.misfit(residual);
  }

  /** The gradient of each row of the model. */
  double[][] jacobian(double[] coefficients) {
    double[][] derivatives = new double[size()][target.length];
    for (int q = 0; q < points.length; q++) {
      ResponseModel.Point point = points[q];
      point.spread(point.slope(point.response(coefficients)), columns[q], derivatives);
    }
    System.arraycopy(columns, points.length, derivatives, data.model().size(), lines);
    if (opening.isPresent()) {
      ChannelOpening one = opening.get();
      int next = size() - ChannelOpening.SIZE;
      for (double[] term : data.columns(one, one.position(coefficients))) {
        derivatives[next++] = whiten.apply(term);
      }
      double[] change = channel(one, coefficients, DIFFERENCE);
      Vectors.addScaled(change, -1, channel(one, coefficients, -DIFFERENCE));
      derivatives[next] =
          whiten.apply(Vectors.scaled(Constants.OPENING_SPREAD / (2 * DIFFERENCE), change));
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
