package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import java.util.Random;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * What data y = A z + noise say about z, when z and the noise are unit normals. Everything follows
 * from [Aᵀ; I] = [Q₁; Q₂] R, so the condition number, up to 1e12, is never squared.
 */
public final class Posterior {
  private final GramSchmidt span;
  private final double[][] upper;
  private final double[][] lower;

  private Posterior(GramSchmidt span, double[][] upper, double[][] lower) {
    this.span = span;
    this.upper = upper;
    this.lower = lower;
  }

  /** Factors the matrix with these rows. */
  public static Posterior of(double[][] rows) {
    GramSchmidt span = new GramSchmidt();
    int parameters = rows[0].length;
    double[][] upper = new double[rows.length][];
    double[][] lower = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] column = Arrays.copyOf(rows[i], parameters + i + 1);
      column[parameters + i] = 1;
      span.add(column);
      upper[i] = Arrays.copyOf(span.vector(i), parameters);
      lower[i] = Arrays.copyOfRange(span.vector(i), parameters, column.length);
    }
    return new Posterior(span, upper, lower);
  }

  /** R⁻ᵀ y, whose entries are independent unit normals if the model holds. */
  public double[] standardise(double[] data) {
    return Vectors.project(lower, data);
  }

  /** The standardised data, given as the residual y − A z that some parameters leave. */
  double[] standardise(double[] residual, double[] parameters) {
    double[] standard = standardise(residual);
    Vectors.addScaled(standard, 1, Vectors.project(upper, parameters));
    return standard;
  }

  /** The most probable z for standardised data. */
  public double[] mean(double[] standard) {
    return Vectors.combine(standard, upper);
  }

  /** ½ log det(I + A Aᵀ), the price in log evidence of the prior's freedom. */
  public double logVolume() {
    return span.logVolume();
  }

  /** For each parameter, the share of its prior variance that the data remove. */
  double[] determined() {
    double[] shares = new double[upper[0].length];
    for (double[] vector : upper) {
      for (int j = 0; j < shares.length; j++) {
        shares[j] += vector[j] * vector[j];
      }
    }
    return shares;
  }

  /** The standard deviation of gradient · z; a short gradient counts as padded with zeros. */
  public double deviation(double[] gradient) {
    return span.removeFrom(Arrays.copyOf(gradient, upper[0].length + upper.length));
  }

  /** A draw of z less its mean. */
  double[] draw(Random random) {
    double[] noise = new double[upper[0].length + upper.length];
    for (int j = 0; j < noise.length; j++) {
      noise[j] = random.nextGaussian();
    }
    span.removeFrom(noise);
    return Arrays.copyOf(noise, upper[0].length);
  }
}
