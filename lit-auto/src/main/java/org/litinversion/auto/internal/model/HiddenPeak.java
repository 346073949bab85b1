package org.litinversion.auto.internal.model;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A peak where the data see little more than its strength: beyond their end, or just above the
 * threshold. It is a Gaussian in the logarithm of the distance from that edge. Its coefficients
 * change the logarithm of its strength, its width, and the logarithm of its distance.
 *
 * @param strength the one that is expected
 * @param distance the same
 */
public record HiddenPeak(double edge, double distance, double strength) implements Addition {
  @Override
  public int size() {
    return 3;
  }

  private double total(double[] coefficients) {
    return strength * Math.exp(coefficients[coefficients.length - 3]);
  }

  private static double width(double[] coefficients) {
    return Conventions.WIDEST / (1 + Math.exp(-coefficients[coefficients.length - 2]));
  }

  private double centre(double[] coefficients) {
    return distance * Math.exp(coefficients[coefficients.length - 1]);
  }

  /** The distance from the centre, in widths. */
  private double offset(double x, double[] coefficients) {
    return Math.log((x - edge) / centre(coefficients)) / width(coefficients);
  }

  private static double normal(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  @Override
  public double response(double x, double[] coefficients) {
    return x <= edge
        ? 0
        : total(coefficients) * normal(offset(x, coefficients)) / width(coefficients) / (x - edge);
  }

  @Override
  public double[] gradient(double x, double[] coefficients, double deviation) {
    double response = response(x, coefficients);
    return response == 0
        ? new double[size()]
        : Vectors.scaled(response, logSlopes(offset(x, coefficients), width(coefficients)));
  }

  private static double[] logSlopes(double z, double width) {
    return new double[] {1, (z * z - 1) * (1 - width / Conventions.WIDEST), z / width};
  }

  /** The trapezoid rule in steps of half a width, out to where the Gaussian is rounding. */
  private static double[] offsets() {
    int steps = (int) (2 * Math.sqrt(-2 * Math.log(Math.ulp(1.0))));
    return IntStream.rangeClosed(-steps, steps).mapToDouble(k -> k / 2.0).toArray();
  }

  /** The transform of the strength at each of those. */
  private double[][] parts(double[] coefficients, DoubleFunction<double[]> line) {
    return Arrays.stream(offsets())
        .mapToObj(
            z ->
                Vectors.scaled(
                    total(coefficients) * normal(z) / 2, line.apply(at(z, coefficients))))
        .toArray(double[][]::new);
  }

  /** A wild trial step must not ask the kernel for an infinite energy. */
  private double at(double z, double[] coefficients) {
    return edge
        + Math.min(
            distance / Math.ulp(1.0), centre(coefficients) * Math.exp(width(coefficients) * z));
  }

  @Override
  public double[] transform(double[] coefficients, DoubleFunction<double[]> line) {
    double[][] parts = parts(coefficients, line);
    double[] ones = new double[parts.length];
    Arrays.fill(ones, 1);
    return Vectors.combine(ones, parts);
  }

  @Override
  public double[][] slopes(double[] coefficients, DoubleFunction<double[]> line) {
    double[][] parts = parts(coefficients, line);
    double[] offsets = offsets();
    double[][] slopes = new double[size()][parts[0].length];
    for (int q = 0; q < parts.length; q++) {
      double[] factors = logSlopes(offsets[q], width(coefficients));
      for (int j = 0; j < slopes.length; j++) {
        Vectors.addScaled(slopes[j], factors[j], parts[q]);
      }
    }
    return slopes;
  }

  @Override
  public DoubleStream places(double[] coefficients, double deviation) {
    return Arrays.stream(offsets()).map(z -> at(z, coefficients));
  }
}
