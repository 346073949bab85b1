package org.litinversion.kernel.internal.linear;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The Cholesky factor of shift · I + B diag(weights) Bᵀ, the Hessian of an entropy's dual. */
public final class WeightedGram {
  private final DMatrixRMaj factor;

  private WeightedGram(DMatrixRMaj factor) {
    this.factor = factor;
  }

  /**
   * The factor for the rows of B, unless the matrix is not finite, or singular in double precision.
   */
  public static Optional<WeightedGram> of(double[][] rows, double[] weights, double shift) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows.length, rows.length);
    double[] weighted = new double[weights.length];
    for (int k = 0; k < rows.length; k++) {
      for (int j = 0; j < weights.length; j++) {
        weighted[j] = weights[j] * rows[k][j];
      }
      for (int l = 0; l <= k; l++) {
        double entry = Vectors.dot(weighted, rows[l]) + (l == k ? shift : 0);
        // EJML's Cholesky would accept it.
        if (!Double.isFinite(entry)) {
          return Optional.empty();
        }
        matrix.unsafe_set(k, l, entry);
        matrix.unsafe_set(l, k, entry);
      }
    }
    return new CholeskyDecompositionInner_DDRM(true).decompose(matrix)
        ? Optional.of(new WeightedGram(matrix))
        : Optional.empty();
  }

  /** The inverse matrix times a vector. */
  public double[] solve(double[] vector) {
    double[] solution = vector.clone();
    TriangularSolver_DDRM.solveL(factor.data, solution, solution.length);
    TriangularSolver_DDRM.solveTranL(factor.data, solution, solution.length);
    return solution;
  }

  /** ln det(matrix / unit). */
  public double logDeterminant(double unit) {
    double sum = 0;
    for (int k = 0; k < factor.numRows; k++) {
      sum += Math.log(factor.get(k, k) * factor.get(k, k) / unit);
    }
    return sum;
  }
}
