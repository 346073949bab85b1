package org.litinversion.api.internal;

/**
 * The orthonormal modes of the discrete cosine transform. Noise whose correlation depends only on
 * the distance of two rows is nearly independent between them, whatever its shape.
 */
public final class Cosines {
  private Cosines() {}

  /** The mode with k half waves over some rows. */
  public static double[] mode(int k, int rows) {
    double[] mode = new double[rows];
    double height = Math.sqrt((k == 0 ? 1.0 : 2.0) / rows);
    for (int i = 0; i < rows; i++) {
      mode[i] = height * Math.cos(Math.PI * k * (i + 0.5) / rows);
    }
    return mode;
  }
}
