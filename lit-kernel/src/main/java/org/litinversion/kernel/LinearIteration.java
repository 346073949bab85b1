package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The map R′_i = R_i + g_i (L_i − Σ_j K_ij w_j R_j − d_i R_i) on a mesh, which covers Fridman's and
 * Banach's. Its matrix is similar to a symmetric one, so one eigendecomposition gives any iterate
 * at the cost of a single step.
 */
public final class LinearIteration {
  private final Grid mesh;
  private final double[] gains;
  private final Eigensystem system;
  private final double rate;

  private LinearIteration(Grid mesh, double[] gains, Eigensystem system, double rate) {
    this.mesh = mesh;
    this.gains = gains;
    this.system = system;
    this.rate = rate;
  }

  /** The iteration with positive gains g and the diagonal term d, one of each for every node. */
  public static LinearIteration of(
      Grid mesh, double sigmaI, double[] gains, double[] diagonal, FactorisationCache cache) {
    Eigensystem system =
        cache.get(
            Eigensystem.class,
            List.of(mesh.nodes(), mesh.weights(), new double[] {sigmaI}, gains, diagonal),
            () -> Eigensystem.of(symmetrised(mesh, sigmaI, gains, diagonal)));
    return new LinearIteration(mesh, gains.clone(), system, 1);
  }

  private static double[][] symmetrised(
      Grid mesh, double sigmaI, double[] gains, double[] diagonal) {
    double[] roots = new double[mesh.size()];
    Arrays.setAll(roots, i -> Math.sqrt(gains[i] * mesh.weight(i)));
    double[][] matrix = new double[roots.length][roots.length];
    for (int i = 0; i < roots.length; i++) {
      for (int j = 0; j < roots.length; j++) {
        matrix[i][j] = roots[i] * roots[j] * Lorentz.kernel(mesh.node(i), mesh.node(j), sigmaI);
      }
      matrix[i][i] += gains[i] * diagonal[i];
    }
    return matrix;
  }

  /** This iteration with all gains multiplied by a factor. */
  public LinearIteration times(double factor) {
    return new LinearIteration(mesh, gains, system, rate * factor);
  }

  /** The largest eigenvalue of g (K w + d). From 2 on, the iteration diverges. */
  public double largestEigenvalue() {
    return rate * Arrays.stream(system.values).max().orElseThrow();
  }

  Grid mesh() {
    return mesh;
  }

  /** R_l at the nodes as a function of l, from L and R_0 at the nodes. */
  public IntFunction<double[]> iterates(double[] data, double[] start) {
    int size = mesh.size();
    double[] similarity = new double[size];
    double[] drive = new double[size];
    double[] initial = new double[size];
    for (int i = 0; i < size; i++) {
      similarity[i] = Math.sqrt(mesh.weight(i) / gains[i]);
      drive[i] = similarity[i] * gains[i] * data[i];
      initial[i] = similarity[i] * start[i];
    }
    double[] driven = Vectors.project(system.vectors, drive);
    double[] present = Vectors.project(system.vectors, initial);
    return steps -> {
      double[] amplitudes = new double[size];
      for (int k = 0; k < size; k++) {
        double mu = system.values[k];
        amplitudes[k] =
            present[k] + geometricSum(rate * mu, steps) * rate * (driven[k] - mu * present[k]);
      }
      double[] values = Vectors.combine(amplitudes, system.vectors);
      Arrays.setAll(values, i -> values[i] / similarity[i]);
      return values;
    };
  }

  /** Σ_{n &lt; steps} (1 − μ)ⁿ, without cancellation for small μ. */
  private static double geometricSum(double mu, int steps) {
    if (mu == 0) {
      return steps;
    }
    return (mu < 1 ? -Math.expm1(steps * Math.log1p(-mu)) : 1 - Math.pow(1 - mu, steps)) / mu;
  }
}
