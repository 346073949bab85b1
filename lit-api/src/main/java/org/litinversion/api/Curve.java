package org.litinversion.api;

import java.util.Arrays;

/** A tabulated response: straight between its points, and zero outside them. */
public final class Curve implements Response {
  private final double[] omega;
  private final double[] values;

  private Curve(double[] omega, double[] values) {
    this.omega = omega;
    this.values = values;
  }

  /** The curve through finite values at ascending energies. */
  public static Curve of(double[] omega, double[] values) {
    Require.that(omega.length > 0, "a curve needs points");
    double[] energies = Require.finiteCopy(omega, omega.length, "omega");
    Require.ascending(energies, "omega");
    return new Curve(energies, Require.finiteCopy(values, omega.length, "the response"));
  }

  /** The tabulated energies. */
  public double[] omega() {
    return omega.clone();
  }

  /** The tabulated values. */
  public double[] values() {
    return values.clone();
  }

  @Override
  public double at(double energy) {
    int found = Arrays.binarySearch(omega, energy + 0.0);
    if (found >= 0) {
      return values[found];
    }
    int next = -found - 1;
    if (next == 0 || next == omega.length) {
      return 0;
    }
    double share = (energy - omega[next - 1]) / (omega[next] - omega[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  @Override
  public String toString() {
    return "a curve of "
        + omega.length
        + " points from "
        + omega[0]
        + " to "
        + omega[omega.length - 1];
  }
}
