package org.litinversion.kernel.internal.curves;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;

/** The algorithms behind {@code Interpolation}. */
public final class Interpolants {
  private Interpolants() {}

  /** Neville's scheme on the nearest points, at the order where its estimates change least. */
  public static Response polynomial(double[] x, double[] y) {
    require(x, y, 2);
    double[] nodes = x.clone();
    double[] values = y.clone();
    return omega -> neville(nodes, values, omega);
  }

  private static double neville(double[] x, double[] y, double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y[found];
    }
    // As many points as give a transform to the last digit on a panel.
    int count = Math.min(x.length, Legendre.PANEL_NODES);
    int above = Math.max(1, Math.min(x.length - 1, -found - 1));
    int below = above - 1;
    double[] used = new double[count];
    double[] table = new double[count];
    double[] estimates = new double[count];
    for (int n = 0; n < count; n++) {
      int next = below >= 0 && (n % 2 == 0 || above == x.length) ? below-- : above++;
      used[n] = x[next];
      table[n] = y[next];
      for (int k = n - 1; k >= 0; k--) {
        table[k] += (at - used[k]) / (used[n] - used[k]) * (table[k + 1] - table[k]);
      }
      estimates[n] = table[0];
    }
    double best = estimates[count - 1];
    double least = Double.POSITIVE_INFINITY;
    for (int n = 1; n + 2 < count; n++) {
      double change =
          Math.abs(estimates[n + 1] - estimates[n]) + Math.abs(estimates[n + 2] - estimates[n + 1]);
      if (change < least) {
        least = change;
        best = estimates[n + 2];
      }
    }
    return best;
  }

  /** Commons Math's natural spline, continued straight beyond its points. */
  public static Response spline(double[] x, double[] y) {
    require(x, y, 3);
    double first = x[0];
    double length = x[x.length - 1] - first;
    // On the unit interval, cubes of the spacing cannot overflow in any unit.
    double[] unit = Arrays.stream(x).map(v -> (v - first) / length).toArray();
    for (int i = 1; i < unit.length; i++) {
      if (!(unit[i] > unit[i - 1])) {
        throw new InvalidInputException(
            "the points "
                + x[i - 1]
                + " and "
                + x[i]
                + " are too close for a spline over a length of "
                + length);
      }
    }
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(unit, y);
    PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
    return omega -> {
      double t = (omega - first) / length;
      double inside = Math.min(1, Math.max(0, t));
      return spline.value(inside) + (t == inside ? 0 : (t - inside) * slope.value(inside));
    };
  }

  private static void require(double[] x, double[] y, int least) {
    if (x.length < least) {
      throw new InvalidInputException(
          "interpolation needs at least " + least + " points, not " + x.length);
    }
    if (y.length != x.length) {
      throw new InvalidInputException(
          "interpolation has " + y.length + " values for " + x.length + " points");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        throw new InvalidInputException(
            "interpolation needs finite numbers, not " + y[i] + " at " + x[i]);
      }
      if (i > 0 && x[i] <= x[i - 1]) {
        throw new InvalidInputException(
            "the points of an interpolation must ascend, but " + x[i] + " follows " + x[i - 1]);
      }
    }
  }
}
