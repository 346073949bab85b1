package org.litinversion.kernel;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;

/** Smooth curves through tabulated points. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * The natural cubic spline through three or more ascending points, continued straight beyond
   * them.
   */
  public static Response spline(double[] x, double[] y) {
    if (x.length < 3) {
      throw new InvalidInputException("interpolation needs at least 3 points, not " + x.length);
    }
    double first = x[0];
    double length = x[x.length - 1] - first;
    // On the unit interval, cubes of the spacing cannot overflow in any unit.
    PolynomialSplineFunction spline =
        new SplineInterpolator()
            .interpolate(Arrays.stream(x).map(v -> (v - first) / length).toArray(), y);
    PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
    return omega -> {
      double t = (omega - first) / length;
      double inside = Math.min(1, Math.max(0, t));
      return spline.value(inside) + (t == inside ? 0 : (t - inside) * slope.value(inside));
    };
  }
}
