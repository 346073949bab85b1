package org.litinversion.kernel.internal.linear;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** Loops over arrays, in the shapes that the JIT compiler turns into vector instructions. */
public final class Vectors {
  private Vectors() {}

  /** y += a x. */
  public static void addScaled(double[] y, double a, double[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  /** x · y. */
  public static double dot(double[] x, double[] y) {
    // Four sums, because one would wait for each addition in turn.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < x.length; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** The largest absolute value. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The Euclidean norm, without overflow at any magnitude. */
  public static double norm(double[] x) {
    double square = dot(x, x);
    // Squares in this range have lost nothing, and the library's scaled sum is much slower.
    return square > 1e-250 && square < 1e250 ? Math.sqrt(square) : MathArrays.safeNorm(x);
  }

  /** |x − y| / |y|: zero if both vanish, and one if only y does. */
  public static double relativeDistance(double[] x, double[] y) {
    double[] difference = x.clone();
    addScaled(difference, -1, y);
    double distance = norm(difference);
    double size = norm(y);
    return size == 0 ? Math.signum(distance) : distance / size;
  }

  /** a x, as a new array. */
  public static double[] scaled(double a, double[] x) {
    double[] scaled = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      scaled[i] = a * x[i];
    }
    return scaled;
  }

  /** Σ_k coefficients[k] vectors[k], for one or more vectors. */
  public static double[] combine(double[] coefficients, double[][] vectors) {
    double[] sum = new double[vectors[0].length];
    addCombination(sum, coefficients, vectors);
    return sum;
  }

  /** sum += Σ_k coefficients[k] vectors[k]. */
  public static void addCombination(double[] sum, double[] coefficients, double[][] vectors) {
    int k = 0;
    for (; k + 3 < vectors.length; k += 4) {
      addFour(sum, coefficients, vectors, k);
    }
    for (; k < vectors.length; k++) {
      addScaled(sum, coefficients[k], vectors[k]);
    }
  }

  // Four at a time saves three loads and stores of the sum.
  private static void addFour(double[] sum, double[] coefficients, double[][] vectors, int k) {
    double a = coefficients[k];
    double b = coefficients[k + 1];
    double c = coefficients[k + 2];
    double d = coefficients[k + 3];
    if (a == 0 && b == 0 && c == 0 && d == 0) {
      return;
    }
    double[] p = vectors[k];
    double[] q = vectors[k + 1];
    double[] r = vectors[k + 2];
    double[] s = vectors[k + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
    }
  }

  /** The dot product of each vector with x. */
  public static double[] project(double[][] vectors, double[] x) {
    double[] products = new double[vectors.length];
    for (int k = 0; k < products.length; k++) {
      products[k] = dot(vectors[k], x);
    }
    return products;
  }

  /** The sample standard deviation, without overflow at any magnitude. */
  public static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return norm(Arrays.stream(values).map(value -> value - mean).toArray())
        / Math.sqrt(values.length - 1);
  }

  /** The entries at some indices. */
  public static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    for (int k = 0; k < selected.length; k++) {
      selected[k] = values[indices[k]];
    }
    return selected;
  }

  /** The rows and columns of a square matrix at some indices. */
  public static double[][] select(double[][] matrix, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(i -> select(matrix[i], indices))
        .toArray(double[][]::new);
  }
}
