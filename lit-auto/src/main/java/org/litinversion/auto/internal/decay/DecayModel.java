package org.litinversion.auto.internal.decay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.litinversion.auto.internal.inference.Equations;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The rows under one prior. The coefficients are f at the nodes, then the poles' strengths in units
 * of their sizes.
 *
 * @param shapes what each parameter adds to the coefficients
 * @param byPlace the same, transposed
 * @param centre the parameters on which the prior is centred
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DecayModel(
    DecayRows rows, Prior prior, int nodes, double[][] shapes, double[][] byPlace, double[] centre)
    implements Equations {
  static DecayModel of(DecayRows rows, Prior prior, LogAxis axis, Trend trend) {
    int places = rows.sizes().length;
    List<double[]> all = new ArrayList<>(prior.waves(axis));
    all.add(axis.map(q -> prior.link().offset));
    all.addAll(trend.freedoms());
    all.replaceAll(shape -> Arrays.copyOf(shape, places));
    for (int pole = axis.size(); pole < places; pole++) {
      double[] shape = new double[places];
      shape[pole] = 1;
      all.add(shape);
    }
    double[][] byPlace = new double[places][all.size()];
    for (int p = 0; p < all.size(); p++) {
      for (int q = 0; q < places; q++) {
        byPlace[q][p] = all.get(p)[q];
      }
    }
    return new DecayModel(
        rows, prior, axis.size(), all.toArray(double[][]::new), byPlace, new double[all.size()]);
  }

  /** With another factor on the errors. */
  DecayModel at(double level) {
    return new DecayModel(rows.at(level), prior, nodes, shapes, byPlace, centre);
  }

  /** With a draw of the noise added to the data, and the prior centred on a draw of itself. */
  DecayModel shaken(Random random) {
    double[] noisy = rows.target().clone();
    Arrays.setAll(noisy, i -> noisy[i] + rows.level() * random.nextGaussian());
    double[] drawn = new double[size()];
    Arrays.setAll(drawn, p -> random.nextGaussian());
    return new DecayModel(rows.with(noisy), prior, nodes, shapes, byPlace, drawn);
  }

  @Override
  public int size() {
    return shapes.length;
  }

  @Override
  public double[] coefficients(double[] parameters) {
    double[] moved = parameters.clone();
    Vectors.addScaled(moved, 1, centre);
    return Vectors.combine(moved, shapes);
  }

  /** R at the nodes, then the poles' strengths, in units of their sizes. */
  double[] amounts(double[] coefficients) {
    double[] amounts = coefficients.clone();
    for (int q = 0; q < nodes; q++) {
      amounts[q] = prior.link().at(coefficients[q]);
    }
    return amounts;
  }

  /** The derivative of an amount by its coefficient. */
  double slope(double[] coefficients, int place) {
    return place < nodes ? prior.link().slope(coefficients[place]) : 1;
  }

  @Override
  public double[] residual(double[] coefficients) {
    double[] residual = rows.target().clone();
    Vectors.addScaled(residual, -1, Vectors.combine(amounts(coefficients), rows.columns()));
    return Vectors.scaled(1 / rows.level(), residual);
  }

  @Override
  public double[][] jacobian(double[] coefficients) {
    double[][] byAmount = new double[rows.target().length][coefficients.length];
    for (int q = 0; q < coefficients.length; q++) {
      double slope = slope(coefficients, q) / rows.level();
      double[] column = rows.columns()[q];
      for (int i = 0; i < column.length; i++) {
        byAmount[i][q] = slope * column[i];
      }
    }
    Arrays.setAll(byAmount, i -> Vectors.combine(byAmount[i], byPlace));
    return byAmount;
  }
}
