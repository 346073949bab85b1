package org.litinversion.kernel.internal.linear;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.litinversion.api.InversionException;

/** The eigenvalues and orthonormal eigenvectors of a symmetric matrix, from EJML. */
public final class Eigensystem {
  public final double[] values;
  public final double[][] vectors;

  private Eigensystem(double[] values, double[][] vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  public static Eigensystem of(double[][] symmetric) {
    int size = symmetric.length;
    DMatrixRMaj matrix = new DMatrixRMaj(symmetric);
    double scale = Math.max(Double.MIN_NORMAL, CommonOps_DDRM.elementMaxAbs(matrix));
    CommonOps_DDRM.divide(matrix, scale);
    if (!Double.isFinite(scale)) {
      throw new InversionException("the matrix of an eigenvalue problem is not finite");
    }
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    double shift = 0;
    if (!eigen.decompose(matrix.copy())) {
      // EJML tests convergence relative to each eigenvalue, which a cluster at zero never passes.
      shift = 2 * NormOps_DDRM.inducedPInf(matrix);
      for (int k = 0; k < size; k++) {
        matrix.add(k, k, shift);
      }
      eigen = DecompositionFactory_DDRM.eig(size, true, true);
      if (!eigen.decompose(matrix)) {
        throw new InversionException("the eigendecomposition did not converge");
      }
    }
    double[] values = new double[size];
    double[][] vectors = new double[size][];
    for (int k = 0; k < size; k++) {
      values[k] = scale * (eigen.getEigenvalue(k).real - shift);
      vectors[k] = Objects.requireNonNull(eigen.getEigenVector(k)).data;
    }
    return new Eigensystem(values, vectors);
  }

  public static Eigensystem tridiagonal(double[] diagonal, double[] coupling) {
    double[][] matrix = new double[diagonal.length][diagonal.length];
    for (int k = 0; k < diagonal.length; k++) {
      matrix[k][k] = diagonal[k];
      if (k > 0) {
        matrix[k][k - 1] = coupling[k - 1];
        matrix[k - 1][k] = coupling[k - 1];
      }
    }
    return of(matrix);
  }

  /** The indices, by ascending eigenvalue. */
  public int[] order() {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> values[k]))
        .mapToInt(k -> k)
        .toArray();
  }
}
