package org.litinversion.kernel;

import org.litinversion.kernel.internal.linear.PivotedQr;

/** The standard solver's result, as the service gives it out. */
record PivotedFit(PivotedQr factors) implements LeastSquares.Fit {
  @Override
  public double residual() {
    return factors.residual();
  }

  @Override
  public int rank() {
    return factors.rank();
  }

  @Override
  public double[] coefficients() {
    return factors.coefficients();
  }
}
