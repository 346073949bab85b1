package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The series of one line in orthonormal polynomials. No transform has a series that falls slower.
 */
final class LineSeries {
  private LineSeries() {}

  /** The terms that take it to rounding on ±h σ_I, where each is exp(−arsinh(1/h)) of the last. */
  static int terms(double h) {
    return 1 + (int) Math.ceil(-Math.log(Envelope.FLOOR) / Math.log((1 + Math.hypot(1, h)) / h));
  }

  /**
   * The sizes of the coefficients of a line at t = 0. Its profile times t fills the gaps that the
   * symmetry would leave.
   *
   * @param positions t, in σ_I
   * @param weights those of the polynomials
   */
  static double[] of(
      DoubleUnaryOperator profile, double[][] polynomials, double[] positions, double[] weights) {
    double[] imaginary = new double[positions.length];
    double[] real = new double[positions.length];
    for (int i = 0; i < real.length; i++) {
      imaginary[i] = weights[i] * profile.applyAsDouble(positions[i]);
      real[i] = positions[i] * imaginary[i];
    }
    double[] sizes = Vectors.project(polynomials, real);
    double[] others = Vectors.project(polynomials, imaginary);
    Arrays.setAll(sizes, m -> Math.hypot(sizes[m], others[m]));
    return sizes;
  }
}
