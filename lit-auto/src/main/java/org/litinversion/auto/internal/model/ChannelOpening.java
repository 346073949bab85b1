package org.litinversion.auto.internal.model;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.mesh.Mesh;

/**
 * A further channel that opens at x₀ and adds size · Σ c_j d^(j + ½) exp(−d²/4) to R, for d = x −
 * x₀ above zero. No spline follows that square root. Its coefficients are the c_j, and then the
 * shift of x₀.
 */
public final class ChannelOpening implements Addition {
  /** The onsets of s, p and d waves. */
  private static final int POWERS = 3;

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
    // There the Gaussian has fallen to rounding.
    double end = 2 * Math.sqrt(-Math.log(Math.ulp(1.0)));
    Grid rule = Mesh.graded(new Interval(0, end), 1).quadrature(1, precision);
    double[] distances = Arrays.stream(rule.nodes()).filter(d -> d < end).toArray();
    double[][] strengths = new double[POWERS][distances.length];
    for (int j = 0; j < POWERS; j++) {
      for (int q = 0; q < distances.length; q++) {
        strengths[j][q] = rule.weight(q) * term(size, j, distances[q]);
      }
    }
    return new ChannelOpening(guess, size, distances, strengths);
  }

  private static double term(double size, int j, double d) {
    return d > 0 ? size * Math.pow(d, j + 0.5) * Math.exp(-d * d / 4) : 0;
  }

  /** x₀. */
  public double position(double[] coefficients) {
    return guess + Conventions.FINEST * coefficients[coefficients.length - 1];
  }

  @Override
  public int size() {
    return POWERS + 1;
  }

  @Override
  public double response(double x, double[] coefficients) {
    double d = x - position(coefficients);
    double sum = 0;
    for (int j = 0; j < POWERS; j++) {
      sum += coefficients[coefficients.length - size() + j] * term(size, j, d);
    }
    return sum;
  }

  @Override
  public double[] transform(double[] coefficients, DoubleFunction<double[]> line) {
    return Vectors.combine(
        Arrays.copyOfRange(coefficients, coefficients.length - size(), coefficients.length - 1),
        transforms(position(coefficients), line));
  }

  @Override
  public double[][] slopes(double[] coefficients, DoubleFunction<double[]> line) {
    double[][] slopes = Arrays.copyOf(transforms(position(coefficients), line), size());
    slopes[POWERS] =
        Addition.slope(
            shift -> transform(coefficients, x -> line.apply(x + Conventions.FINEST * shift)));
    return slopes;
  }

  /** The slope in x₀ is infinite at x₀, so a secant over its likely range stands for it. */
  @Override
  public double[] gradient(double x, double[] coefficients, double deviation) {
    double[] gradient = new double[size()];
    for (int j = 0; j < POWERS; j++) {
      gradient[j] = term(size, j, x - position(coefficients));
    }
    double leeway = 2 * Conventions.FINEST * deviation;
    gradient[POWERS] =
        Conventions.FINEST
            * (response(x - leeway, coefficients) - response(x + leeway, coefficients))
            / (2 * leeway);
    return gradient;
  }

  @Override
  public DoubleStream places(double[] coefficients, double deviation) {
    double at = position(coefficients);
    return DoubleStream.iterate(
            Conventions.FINEST * deviation / 2, d -> d > 0 && d < 1, d -> Math.sqrt(2) * d)
        .flatMap(d -> DoubleStream.of(at - d, at + d));
  }

  /** The transform of each term for some x₀, from that of a line at any x. */
  double[][] transforms(double position, DoubleFunction<double[]> line) {
    double[][] lines =
        Arrays.stream(distances).mapToObj(d -> line.apply(position + d)).toArray(double[][]::new);
    return Arrays.stream(strengths)
        .map(one -> Vectors.combine(one, lines))
        .toArray(double[][]::new);
  }
}
