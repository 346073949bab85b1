package org.litinversion.kernel;

import org.litinversion.api.Response;
import org.litinversion.kernel.internal.curves.Interpolants;

/** Smooth curves through tabulated points. */
public final class Interpolation {

  private Interpolation() {}

  /**
   * A local polynomial through the nearest of two or more ascending points. Its order is raised for
   * as long as that helps, so precise tables keep their precision and noise is not amplified.
   */
  public static Response polynomial(double[] x, double[] y) {
    return Interpolants.polynomial(x, y);
  }

  /**
   * The natural cubic spline through three or more ascending points, continued straight beyond
   * them.
   */
  public static Response spline(double[] x, double[] y) {
    return Interpolants.spline(x, y);
  }
}
