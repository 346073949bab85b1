package org.litinversion.validation.internal.systems;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.bases.RadialBasis;

/** The lowest orthonormal oscillator functions of one wave, in the order of their quanta. */
record Oscillator(int orbital, int size, double length) {
  private RadialBasis basis() {
    return new RadialBasis(RadialBasis.Kind.OSCILLATOR, size, length);
  }

  /** The square norm of x^(l+1) exp(−x²/2) L_n^(l+½)(x²) is b Γ(n + l + 3/2)/(2 n!). */
  private double norm(int n) {
    return Math.sqrt(
        length / 2 * Math.exp(Gamma.logGamma(n + orbital + 1.5) - Gamma.logGamma(n + 1)));
  }

  /** The function with n nodes. */
  Response function(int n) {
    RadialBasis basis = basis();
    double norm = norm(n);
    return r -> basis.at(orbital, r)[n] / norm;
  }

  /** ⟨n|source⟩ for every n. */
  double[] overlaps(Response source) {
    Grid grid = Grid.panels(new Interval(0, basis().reach(orbital)).points(size + 10));
    double[] sums = new double[size];
    for (int q = 0; q < grid.size(); q++) {
      Vectors.addScaled(
          sums, grid.weight(q) * source.at(grid.node(q)), basis().at(orbital, grid.node(q)));
    }
    Arrays.setAll(sums, n -> sums[n] / norm(n));
    return sums;
  }

  /** ⟨m|p² + V|n⟩, where b² p² has 2n + l + 3/2 on its diagonal and √(n(n + l + ½)) beside it. */
  double[][] hamiltonian(Response potential) {
    double[][] matrix = new double[size][];
    for (int n = 0; n < size; n++) {
      Response function = function(n);
      matrix[n] = overlaps(r -> potential.at(r) * function.at(r));
      matrix[n][n] += (2 * n + orbital + 1.5) / (length * length);
      if (n > 0) {
        double beside = Math.sqrt(n * (n + orbital + 0.5)) / (length * length);
        matrix[n][n - 1] += beside;
        matrix[n - 1][n] += beside;
      }
    }
    return matrix;
  }
}
