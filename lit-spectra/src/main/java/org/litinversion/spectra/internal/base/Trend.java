package org.litinversion.spectra.internal.base;

import java.util.List;
import java.util.OptionalDouble;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.conventions.Conventions;

/**
 * The response that is expected before any fit: a power at the threshold, one peak, and a tail.
 *
 * @param typical the lines' geometric mean k
 * @param stated the threshold exponent, if it is known
 */
record Trend(double typical, OptionalDouble stated) {
  /** The threshold law gives way at this share of the geometric mean energy. */
  private static final double KNEE = 0.5;

  /** The tail falls as this power of the energy, from as many knees on. */
  private static final double TAIL = 3;

  /** ln R, up to a constant. */
  double log(double k) {
    return stated.orElse(Conventions.USUAL_EXPONENT) * onset(k) - TAIL * tail(k);
  }

  /** One standard deviation of the size, of the tail's power and of an unknown exponent. */
  List<Response> freedoms() {
    List<Response> all =
        List.of(
            k -> TAIL / 2, k -> TAIL / 2 * tail(k), k -> Conventions.USUAL_EXPONENT / 2 * onset(k));
    return all.subList(0, stated.isPresent() ? 2 : 3);
  }

  private double onset(double k) {
    // Finite at the threshold, where an exponent of 0 would otherwise give no number.
    return -Math.log1p(1 / Math.max(Double.MIN_NORMAL, knees(k)));
  }

  private double tail(double k) {
    return Math.log1p(knees(k) / TAIL);
  }

  private double knees(double k) {
    return Math.pow(k / typical, 2) / KNEE;
  }
}
