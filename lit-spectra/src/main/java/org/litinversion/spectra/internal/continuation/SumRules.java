package org.litinversion.spectra.internal.continuation;

import java.util.stream.DoubleStream;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Changes the total and the first moment of a continuum at the least cost in relative error. Both
 * are linear in the values at the nodes, so this is two dot products and two fixed shapes.
 */
final class SumRules {
  private final Constraints constraints;
  private final double[][] weights;

  /** Each node's freedom, and that times its x. */
  private final double[][] shapes;

  /** The freedom's moments of order 0, 1 and 2, the level's included. */
  private final double[] sums;

  /** A change of the continuum, and of the level's strength. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Change(double[] continuum, double level) {}

  private SumRules(Constraints constraints, double[][] weights, double[][] shapes, double[] sums) {
    this.constraints = constraints;
    this.weights = weights;
    this.shapes = shapes;
    this.sums = sums;
  }

  /**
   * For a continuum whose nodes give way in proportion to their freedom.
   *
   * @param weights from {@link Nodes#momentWeights}
   */
  static SumRules of(Nodes nodes, double[] freedom, double[][] weights, Constraints constraints) {
    double[][] shapes =
        new double[][] {freedom, nodes.map(i -> freedom[i] * nodes.k(i) * nodes.k(i))};
    double[] sums =
        DoubleStream.iterate(constraints.freedom(), sum -> sum * constraints.position())
            .limit(3)
            .toArray();
    for (int i = 0; i < freedom.length; i++) {
      sums[0] += nodes.weight(i) * freedom[i];
      sums[1] += nodes.weight(i) * shapes[1][i];
      sums[2] += nodes.weight(i) * shapes[1][i] * nodes.k(i) * nodes.k(i);
    }
    return new SumRules(constraints, weights, shapes, sums);
  }

  /** The freedom of a value: its relative variance times its size, if that variance is small. */
  static double freedom(double value, double deviation) {
    return value == 0 ? 0 : deviation * deviation / (Math.abs(value) + deviation);
  }

  /** The change that adds to the total and the first moment. */
  Change adding(double total, double first) {
    double determinant = sums[0] * sums[2] - sums[1] * sums[1];
    if (!(determinant > 0)) {
      return new Change(new double[shapes[0].length], 0);
    }
    double constant = (sums[2] * total - sums[1] * first) / determinant;
    double slope = (sums[0] * first - sums[1] * total) / determinant;
    return new Change(
        Vectors.combine(new double[] {constant, slope}, shapes),
        constraints.freedom() * (constant + slope * constraints.position()));
  }

  /**
   * Takes a change's total and first moment out of it, and returns what the level bears of that.
   */
  double restore(double[] change) {
    Change back = adding(-Vectors.dot(weights[0], change), -Vectors.dot(weights[1], change));
    Vectors.addScaled(change, 1, back.continuum);
    return back.level;
  }
}
