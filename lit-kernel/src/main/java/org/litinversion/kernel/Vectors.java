package org.litinversion.kernel;

/**
 * Loops over arrays.
 *
 * @deprecated These have nothing to do with inversion. Use Commons Math's {@code MathArrays} and
 *     {@code ArrayRealVector}, or EJML's {@code CommonOps_DDRM}; both come with this module.
 */
@Deprecated(since = "1.1.0")
public final class Vectors {
  private Vectors() {}

  /** y += a x. */
  public static void addScaled(double[] y, double a, double[] x) {
    org.litinversion.kernel.internal.linear.Vectors.addScaled(y, a, x);
  }

  /** x · y. */
  public static double dot(double[] x, double[] y) {
    return org.litinversion.kernel.internal.linear.Vectors.dot(x, y);
  }

  /** The largest absolute value. */
  public static double largest(double[] x) {
    return org.litinversion.kernel.internal.linear.Vectors.largest(x);
  }

  /** The Euclidean norm. */
  public static double norm(double[] x) {
    return org.litinversion.kernel.internal.linear.Vectors.norm(x);
  }

  /** |x − y| / |y|. */
  public static double relativeDistance(double[] x, double[] y) {
    return org.litinversion.kernel.internal.linear.Vectors.relativeDistance(x, y);
  }

  /** a x, as a new array. */
  public static double[] scaled(double a, double[] x) {
    return org.litinversion.kernel.internal.linear.Vectors.scaled(a, x);
  }

  /** Σ_k coefficients[k] vectors[k]. */
  public static double[] combine(double[] coefficients, double[][] vectors) {
    return org.litinversion.kernel.internal.linear.Vectors.combine(coefficients, vectors);
  }

  /** The dot product of each vector with x. */
  public static double[] project(double[][] vectors, double[] x) {
    return org.litinversion.kernel.internal.linear.Vectors.project(vectors, x);
  }
}
