package org.litinversion.app;

import java.util.Arrays;
import java.util.Optional;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;

/** A user's own kind of data: E(τ) = ∫ exp(−ωτ) R dω at ascending τ, with errors. */
@SuppressWarnings("ArrayRecordComponent")
record Euclidean(double[] positions, double[] values, Optional<double[]> errors, Interval range)
    implements Data {
  @Override
  public String kind() {
    return "euclidean";
  }

  @Override
  public String axis() {
    return "tau";
  }

  @Override
  public double[] ofLine(double omega) {
    return Arrays.stream(positions).map(tau -> Math.exp(-omega * tau)).toArray();
  }

  @Override
  public double resolution(double omega) {
    return 1 / positions[positions.length - 1] + (omega - range.from()) / 2;
  }
}
