package org.litinversion.api;

/** A response function R(ω). It is safe to call from any thread. */
@FunctionalInterface
public interface Response {
  /** R at one energy. */
  double at(double omega);

  /** R at many energies. */
  default double[] at(double[] omega) {
    double[] values = new double[omega.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = at(omega[i]);
    }
    return values;
  }
}
