package org.litinversion.auto.internal.model;

import org.litinversion.api.Problem;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.internal.data.Rows;

/**
 * The scales of a problem. All work is done in them, so no constant depends on the user's units.
 *
 * @param length the resolution at the threshold, which for a table is the narrowest σ_I
 * @param strength the least that could give the data
 */
public record Units(Scales scales, double threshold, double length, double strength) {
  public static Units of(Problem problem) {
    Scales scales = Scales.of(problem);
    return new Units(scales, problem.threshold(), scales.onset(), Rows.of(problem).strength());
  }

  /** The resolution at some x. */
  public double resolution(double x) {
    return scales.at(omega(x)) / length;
  }

  public double x(double omega) {
    return (omega - threshold) / length;
  }

  public double omega(double x) {
    return threshold + length * x;
  }

  /** The unit of R. */
  public double response() {
    return strength / length;
  }
}
