package org.litinversion.io.internal.json;

import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.internal.stored.Stored;

/** A stored curve that is straight between its points, and not known beyond them. */
final class GridCurve implements Stored {
  private final Curve curve;
  private final Interval range;

  GridCurve(Curve curve) {
    this.curve = curve;
    double[] omega = curve.omega();
    range = new Interval(omega[0], omega[omega.length - 1]);
  }

  @Override
  public double[] omega() {
    return curve.omega();
  }

  @Override
  public double at(double energy) {
    if (!range.contains(energy)) {
      throw new InvalidInputException(
          "the response was stored from "
              + range.from()
              + " to "
              + range.to()
              + ", not at "
              + energy);
    }
    return curve.at(energy);
  }
}
