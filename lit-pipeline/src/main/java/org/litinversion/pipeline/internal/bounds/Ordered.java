package org.litinversion.pipeline.internal.bounds;

import org.litinversion.api.Bounds;

/** Holds a lower bound against an upper one. */
final class Ordered {
  private Ordered() {}

  /** Each side is proved for every response that fits, so sides that cross prove that none does. */
  static Bounds of(double lower, double upper, Bounds.Kind kind, String reason) {
    return lower <= upper
        ? new Bounds(
            lower + 0.0,
            upper + 0.0,
            kind,
            lower > Double.NEGATIVE_INFINITY && upper < Double.POSITIVE_INFINITY ? "" : reason)
        : Bounds.none(
            Bounds.Kind.NO_FIT,
            "a lower bound of "
                + lower
                + " lies above the upper bound of "
                + upper
                + ", so no non-negative response fits the data. Check the threshold and the poles,"
                + " and give a weight in Java its break points");
  }
}
