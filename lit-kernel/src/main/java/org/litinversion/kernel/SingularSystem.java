package org.litinversion.kernel;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.litinversion.api.InversionException;
import org.litinversion.kernel.internal.linear.Vectors;

/** The singular value decomposition A = Σ s_k u_k v_kᵀ, strongest first, as plain arrays. */
public final class SingularSystem {
  private final double[] values;
  private final double[][] left;
  private final double[][] right;

  private SingularSystem(double[] values, double[][] left, double[][] right) {
    this.values = values;
    this.left = left;
    this.right = right;
  }

  /** Decomposes the matrix with these columns. */
  public static SingularSystem of(double[][] columns) {
    DMatrixRMaj transposed = new DMatrixRMaj(columns);
    double scale = Math.max(Double.MIN_NORMAL, CommonOps_DDRM.elementMaxAbs(transposed));
    CommonOps_DDRM.divide(transposed, scale);
    var svd =
        DecompositionFactory_DDRM.svd(transposed.numRows, transposed.numCols, true, true, true);
    if (!Double.isFinite(scale) || !svd.decompose(transposed)) {
      throw new InversionException("the singular value decomposition did not converge");
    }
    DMatrixRMaj v = svd.getU(null, true);
    DMatrixRMaj u = svd.getV(null, true);
    int count = svd.numberOfSingularValues();
    double[] values = Vectors.scaled(scale, Arrays.copyOf(svd.getSingularValues(), count));
    SingularOps_DDRM.descendingOrder(v, true, values, count, u, true);
    return new SingularSystem(values, u.get2DData(), v.get2DData());
  }

  /** The number of singular values. */
  public int size() {
    return values.length;
  }

  /** s_k. */
  public double value(int k) {
    return values[k];
  }

  /** u_k · b, for every k. */
  public double[] project(double[] target) {
    return Vectors.project(left, target);
  }

  /** Σ_k amplitudes[k] u_k. */
  public double[] combineLeft(double[] amplitudes) {
    return Vectors.combine(amplitudes, left);
  }

  /** Σ_k amplitudes[k] v_k. */
  public double[] combineRight(double[] amplitudes) {
    return Vectors.combine(amplitudes, right);
  }

  /** v_k. */
  public double[] right(int k) {
    return right[k].clone();
  }
}
