package org.litinversion.kernel.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderTran_DDRM;
import org.litinversion.api.InversionException;

/**
 * A P = Q R, stopped at the numerical rank; EJML then factors Rᵀ for the solution of least norm.
 * The first stage is written out by rows, because EJML's column form is a chain of dot products
 * that the JIT compiler cannot vectorise, and scans spend most of their time here.
 */
public final class PivotedQr {
  /** A downdated square norm that fell by this factor has lost half its digits: recompute. */
  private static final double STALE = 1e-8;

  /** Rows of [A b]. Finished columns are zeroed instead of moved, so all loops run from index 0. */
  private final double[][] rows;

  private final int width;
  private final double scale;
  private int rank;

  private PivotedQr(double[][] rows, int width, double scale) {
    this.rows = rows;
    this.width = width;
    this.scale = scale;
  }

  public static PivotedQr of(double[][] columns, double[] target, double cutoff) {
    int width = columns.length;
    double largest = 0;
    for (double[] column : columns) {
      largest = Math.max(largest, Vectors.largest(column));
    }
    double scale = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    double[][] rows = new double[target.length][width + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][j] = scale * columns[j][i];
      }
      rows[i][width] = target[i];
    }
    PivotedQr qr = new PivotedQr(rows, width, scale);
    qr.factor(cutoff);
    return qr;
  }

  private void factor(double cutoff) {
    double[] squares = squareNorms();
    double fresh = width == 0 ? 0 : squares[strongest(squares)];
    double floor = cutoff * cutoff * fresh;
    while (rank < Math.min(width, rows.length)) {
      int pivot = strongest(squares);
      if (squares[pivot] < STALE * fresh) {
        squares = squareNorms();
        pivot = strongest(squares);
        fresh = squares[pivot];
      }
      if (squares[pivot] <= floor) {
        return;
      }
      reflect(pivot);
      double[] done = rows[rank++];
      for (int j = 0; j < width; j++) {
        squares[j] -= done[j] * done[j];
      }
      squares[pivot] = 0;
    }
  }

  private double[] squareNorms() {
    double[] squares = new double[width];
    for (int i = rank; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < width; j++) {
        squares[j] += row[j] * row[j];
      }
    }
    return squares;
  }

  private static int strongest(double[] squares) {
    int best = 0;
    for (int j = 1; j < squares.length; j++) {
      if (squares[j] > squares[best]) {
        best = j;
      }
    }
    return best;
  }

  private void reflect(int pivot) {
    double[][] active = Arrays.copyOfRange(rows, rank, rows.length);
    double[] v = new double[active.length];
    for (int i = 0; i < v.length; i++) {
      v[i] = active[i][pivot];
      active[i][pivot] = 0;
    }
    double diagonal = -Math.copySign(Math.sqrt(Vectors.dot(v, v)), v[0]);
    v[0] -= diagonal;
    double factor = 1 / (diagonal * v[0]);
    double[] products = Vectors.combine(v, active);
    for (int i = 0; i < v.length; i++) {
      // From the last row back, since those are still in the cache.
      int row = v.length - 1 - i;
      Vectors.addScaled(active[row], factor * v[row], products);
    }
    active[0][pivot] = diagonal;
  }

  public double residual() {
    return Vectors.norm(
        IntStream.range(rank, rows.length).mapToDouble(i -> rows[i][width]).toArray());
  }

  public int rank() {
    return rank;
  }

  public double[] coefficients() {
    if (rank == 0) {
      return new double[width];
    }
    DMatrixRMaj transposed = new DMatrixRMaj(width, rank);
    double[] solution = new double[width];
    for (int i = 0; i < rank; i++) {
      solution[i] = rows[i][width];
      for (int j = 0; j < width; j++) {
        transposed.unsafe_set(j, i, rows[i][j]);
      }
    }
    // With Rᵀ = Z T, the solution is Z T⁻ᵀ (Qᵀb).
    var qr = new QRDecompositionHouseholderTran_DDRM();
    if (!qr.decompose(transposed)) {
      throw new InversionException("the least-squares matrix could not be factored");
    }
    TriangularSolver_DDRM.solveL(
        CommonOps_DDRM.transpose(qr.getR(null, true), null).data, solution, rank);
    qr.applyQ(DMatrixRMaj.wrap(width, 1, solution));
    return Vectors.scaled(scale, solution);
  }
}
