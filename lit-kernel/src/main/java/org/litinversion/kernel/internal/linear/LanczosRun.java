package org.litinversion.kernel.internal.linear;

import java.util.Arrays;

/** Lanczos's recurrence on a diagonal matrix, with full reorthogonalisation. */
public final class LanczosRun {
  public final double[][] vectors;
  public final double[] alphas;
  public final double[] betas;

  private LanczosRun(double[][] vectors, double[] alphas, double[] betas) {
    this.vectors = vectors;
    this.alphas = alphas;
    this.betas = betas;
  }

  /**
   * Takes steps from a start vector of any length. There must be more distinct entries than steps.
   */
  public static LanczosRun of(double[] diagonal, double[] start, int steps) {
    double[][] vectors = new double[steps][];
    double[] alphas = new double[steps];
    double[] betas = new double[steps];
    double[] next = Vectors.scaled(1 / Vectors.norm(start), start);
    for (int k = 0; k < steps; k++) {
      double[] current = next;
      vectors[k] = current;
      next = new double[diagonal.length];
      Arrays.setAll(next, i -> diagonal[i] * current[i]);
      alphas[k] = Vectors.dot(current, next);
      double[][] earlier = Arrays.copyOf(vectors, k + 1);
      for (int pass = 0; pass < 2; pass++) {
        Vectors.addScaled(next, -1, Vectors.combine(Vectors.project(earlier, next), earlier));
      }
      betas[k] = Vectors.norm(next);
      next = Vectors.scaled(1 / betas[k], next);
    }
    return new LanczosRun(vectors, alphas, betas);
  }
}
