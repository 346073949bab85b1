package org.litinversion.auto.internal.model;

import org.litinversion.api.Problem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The scales of a problem. All work is done in them, so no constant depends on the user's units.
 *
 * @param sigmaI the narrowest width
 * @param height the largest |L|
 */
public record Units(double threshold, double sigmaI, double height) {
  public static Units of(Problem problem) {
    return new Units(
        problem.threshold(),
        problem.transform().sigmaI(),
        Vectors.largest(problem.transform().values()));
  }

  public double x(double omega) {
    return (omega - threshold) / sigmaI;
  }

  public double omega(double x) {
    return threshold + sigmaI * x;
  }

  /** The unit of R. */
  public double response() {
    return height * sigmaI;
  }

  /** The unit of a line's strength. */
  public double strength() {
    return response() * sigmaI;
  }
}
