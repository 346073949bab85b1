package org.litinversion.api;

import java.util.OptionalDouble;

/**
 * ∫ f R dω over a range, with the lines in it.
 *
 * @param name that of the weight
 * @param from the start of the range, which may be infinite; for a folding, its centre
 * @param to the end of the range; for a folding, its centre too
 * @param error the standard deviation, where the result has a band
 * @param direct Σ w_i f(e_i), where the problem has a spectrum
 */
public record Integral(
    String name,
    String unit,
    double from,
    double to,
    double value,
    OptionalDouble error,
    OptionalDouble direct,
    Bounds bounds) {
  /** Checks the range, and that the values are finite. */
  public Integral {
    Require.that(from <= to, "the range " + from + " to " + to + " ends before it starts");
    Require.finite(value, "an integral");
    Require.finite(error.orElse(0), "the error of an integral");
    Require.finite(direct.orElse(0), "a direct sum");
  }
}
