package org.litinversion.kernel;

import org.litinversion.kernel.internal.linear.PivotedQr;

/** Solves min |A c − b| when A may have any rank. A service that Guice users can replace. */
@FunctionalInterface
public interface LeastSquares {
  /**
   * Fits the columns of A to b, and changes neither.
   *
   * @param cutoff directions weaker than this share of the strongest are left out
   */
  Fit fit(double[][] columns, double[] target, double cutoff);

  /** Householder QR with column pivoting, completed to the solution of least norm. */
  static LeastSquares pivotedQr() {
    return (columns, target, cutoff) -> new PivotedFit(PivotedQr.of(columns, target, cutoff));
  }

  /** A finished fit. */
  interface Fit {
    /** |A c − b|. */
    double residual();

    /** The number of directions used. */
    int rank();

    /** The c of least norm. It may be computed on demand, since a scan needs few of them. */
    double[] coefficients();
  }
}
