package org.litinversion.kernel.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A = Q R for columns that come and go. EJML's update keeps no thin Q, and refuses the nearly
 * dependent columns that active sets meet.
 */
public final class ThinQr {
  private final List<double[]> q = new ArrayList<>();

  /** The columns of R, each as long as a column of A. */
  private final List<double[]> r = new ArrayList<>();

  /** The number of columns. */
  public int size() {
    return q.size();
  }

  /** The columns of Q; not copies. */
  public double[][] basis() {
    return q.toArray(double[][]::new);
  }

  /** Takes Q's part out of a vector, and returns its coordinates, padded with zeros. */
  public double[] removeFrom(double[] vector) {
    double[] shares = new double[vector.length];
    // Gram-Schmidt keeps Q orthogonal only if it is done twice.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < q.size(); k++) {
        double share = Vectors.dot(q.get(k), vector);
        shares[k] += share;
        Vectors.addScaled(vector, -share, q.get(k));
      }
    }
    return shares;
  }

  /** Appends a column, and returns the length of what is new in it. */
  public double add(double[] column) {
    double[] vector = column.clone();
    double[] shares = removeFrom(vector);
    double length = Vectors.norm(vector);
    shares[q.size()] = length;
    Arrays.setAll(vector, i -> vector[i] / length);
    q.add(vector);
    r.add(shares);
    return length;
  }

  /** Deletes a column, and makes R triangular again by Givens rotations. */
  public void remove(int position) {
    r.remove(position);
    for (int k = position; k < r.size(); k++) {
      double length = Math.hypot(r.get(k)[k], r.get(k)[k + 1]);
      double cos = r.get(k)[k] / length;
      double sin = r.get(k)[k + 1] / length;
      for (double[] column : r.subList(k, r.size())) {
        double upper = column[k];
        column[k] = cos * upper + sin * column[k + 1];
        column[k + 1] = cos * column[k + 1] - sin * upper;
      }
      r.get(k)[k + 1] = 0;
      double[] first = q.get(k);
      double[] second = q.get(k + 1);
      for (int i = 0; i < first.length; i++) {
        double upper = first[i];
        first[i] = cos * upper + sin * second[i];
        second[i] = cos * second[i] - sin * upper;
      }
    }
    q.remove(q.size() - 1);
  }

  /** R⁻¹ y, of the leading entries of y. */
  public double[] solve(double[] y) {
    double[] rest = Arrays.copyOf(y, size());
    double[] x = new double[rest.length];
    for (int k = rest.length - 1; k >= 0; k--) {
      x[k] = rest[k] / r.get(k)[k];
      Vectors.addScaled(rest, -x[k], r.get(k));
    }
    return x;
  }

  /** R⁻ᵀ y. */
  public double[] solveTransposed(double[] y) {
    double[] x = new double[size()];
    for (int k = 0; k < x.length; k++) {
      x[k] = (y[k] - Vectors.dot(x, r.get(k))) / r.get(k)[k];
    }
    return x;
  }
}
