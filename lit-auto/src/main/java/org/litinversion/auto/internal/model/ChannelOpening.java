package org.litinversion.auto.internal.model;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.litinversion.api.Interval;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.mesh.Mesh;

/**
 * A further channel that opens at x₀ and adds size · Σ c_j d^(j + ½) exp(−d²/4) to R, for d = x −
 * x₀ above zero. No spline follows that square root. Its coefficients end the vector and have unit
 * priors: first the c_j, then the shift of x₀.
 */
public final class ChannelOpening {
  /** The onsets of s, p and d waves. */
  public static final int POWERS = 3;

  public static final int SIZE = POWERS + 1;

  /** Every term is below 1e-11 beyond this d. */
  private static final double END = 11.5;

  private final double guess;
  private final double size;
  private final double[] distances;
  private final double[][] strengths;

  private ChannelOpening(double guess, double size, double[] distances, double[][] strengths) {
    this.guess = guess;
    this.size = size;
    this.distances = distances;
    this.strengths = strengths;
  }

  /** One that is expected near some x, where R has about some size. */
  public static ChannelOpening near(double guess, double size, double precision) {
    Grid rule = Mesh.graded(new Interval(0, END), 1).quadrature(1, precision);
    double[] distances = Arrays.stream(rule.nodes()).filter(d -> d < END).toArray();
    double[][] strengths = new double[POWERS][distances.length];
    for (int j = 0; j < POWERS; j++) {
      for (int q = 0; q < distances.length; q++) {
        strengths[j][q] = rule.weight(q) * term(size, j, distances[q]);
      }
    }
    return new ChannelOpening(guess, size, distances, strengths);
  }

  /** The j-th term at a distance from x₀. */
  public double term(int j, double d) {
    return term(size, j, d);
  }

  private static double term(double size, int j, double d) {
    return d > 0 ? size * Math.pow(d, j + 0.5) * Math.exp(-d * d / 4) : 0;
  }

  /** x₀. */
  public double position(double[] coefficients) {
    return guess + Constants.OPENING_SPREAD * coefficients[coefficients.length - 1];
  }

  /** The c_j. */
  public static double[] amplitudes(double[] coefficients) {
    return Arrays.copyOfRange(coefficients, coefficients.length - SIZE, coefficients.length - 1);
  }

  /** Its part of R. */
  public double response(double x, double[] coefficients) {
    double d = x - position(coefficients);
    double sum = 0;
    for (int j = 0; j < POWERS; j++) {
      sum += coefficients[coefficients.length - SIZE + j] * term(j, d);
    }
    return sum;
  }

  /** The transform of each term for some x₀, from that of a line at any x. */
  public double[][] transforms(double position, DoubleFunction<double[]> line) {
    double[][] lines =
        Arrays.stream(distances).mapToObj(d -> line.apply(position + d)).toArray(double[][]::new);
    return Arrays.stream(strengths)
        .map(one -> Vectors.combine(one, lines))
        .toArray(double[][]::new);
  }
}
