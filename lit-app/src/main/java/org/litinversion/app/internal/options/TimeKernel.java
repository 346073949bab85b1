package org.litinversion.app.internal.options;

import java.util.Optional;
import java.util.OptionalDouble;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.io.Table;

/** A kernel in imaginary time: the thermal one if there is a β, and else the Laplace kernel. */
public record TimeKernel(OptionalDouble beta) {
  /** The correlator with these values. */
  public ImaginaryTime of(double[] tau, double[] values) {
    return beta.isPresent()
        ? ImaginaryTime.thermal(beta.getAsDouble(), tau, values)
        : ImaginaryTime.laplace(tau, values);
  }

  /** The correlator in a table. */
  public ImaginaryTime read(Table table, Optional<Table> covariance) {
    if (beta.isEmpty()) {
      return covariance.map(table::laplace).orElseGet(table::laplace);
    }
    double period = beta.getAsDouble();
    return covariance
        .map(matrix -> table.thermal(period, matrix))
        .orElseGet(() -> table.thermal(period));
  }
}
