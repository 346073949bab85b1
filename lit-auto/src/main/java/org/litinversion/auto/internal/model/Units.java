package org.litinversion.auto.internal.model;

import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The scales of a problem. All work is done in them, so no constant depends on the user's units.
 *
 * @param sigmaI the narrowest width
 * @param height the largest |L|
 * @param strength that of a line which gives that height
 */
public record Units(double threshold, double sigmaI, double height, double strength) {
  public static Units of(Problem problem) {
    Transform data = problem.transform();
    double height = Vectors.largest(data.values());
    return new Units(problem.threshold(), data.sigmaI(), height, height / KernelShape.peak(data));
  }

  public double x(double omega) {
    return (omega - threshold) / sigmaI;
  }

  public double omega(double x) {
    return threshold + sigmaI * x;
  }

  /** The unit of R. */
  public double response() {
    return strength / sigmaI;
  }
}
