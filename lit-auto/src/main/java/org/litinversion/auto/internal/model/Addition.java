package org.litinversion.auto.internal.model;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A part of R that no spline follows, with a few coefficients of its own. They end the vector of
 * all coefficients, and have unit priors.
 */
public interface Addition {
  /** The number of its coefficients. */
  int size();

  /** Its part of R. */
  double response(double x, double[] coefficients);

  /** Its transform, from that of a line at any x. */
  double[] transform(double[] coefficients, DoubleFunction<double[]> line);

  /** The derivative of that transform in each of its coefficients. */
  double[][] slopes(double[] coefficients, DoubleFunction<double[]> line);

  /**
   * The derivative of its part of R in each of them.
   *
   * @param deviation the standard deviation of the last, which places it
   */
  double[] gradient(double x, double[] coefficients, double deviation);

  /** Some x that resolve it and its error. */
  DoubleStream places(double[] coefficients, double deviation);

  /** The derivative of a smooth function at 0, by the central difference with the least error. */
  static double[] slope(DoubleFunction<double[]> function) {
    double step = Math.cbrt(Math.ulp(1.0));
    double[] change = function.apply(step);
    Vectors.addScaled(change, -1, function.apply(-step));
    return Vectors.scaled(1 / (2 * step), change);
  }
}
