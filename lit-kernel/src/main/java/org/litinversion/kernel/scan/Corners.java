package org.litinversion.kernel.scan;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * The bend of a scan, where fitting information gives way to fitting error. The error budget is
 * added to the misfit in quadrature, so that precise data have a bend too.
 */
final class Corners {
  /** Bends beyond this many error budgets belong to the structure of the response. */
  static final double OVERSMOOTHED = 3;

  /** The share of the budget that the L-curve adds. */
  private static final double FLOOR = 0.5;

  /** Points that lie closer than this, in the logarithms, have a curvature of mere rounding. */
  private static final double LEAST_CHORD = 1e-2;

  /** Shrinks the parameter's axis, so that the steep part of ln χ² has a slope of about 4. */
  private static final double AXIS = 0.4;

  private Corners() {}

  static <F extends RegularisedFit> OptionalInt ofLCurve(
      FitScan<F> scan, ToDoubleFunction<F> roughness) {
    double floor = FLOOR * scan.errorBudget();
    Vector2D[] points =
        scan.fits().stream()
            .map(
                fit ->
                    new Vector2D(
                        Math.log(Math.hypot(fit.misfit(), floor)),
                        Math.log(roughness.applyAsDouble(fit))))
            .toArray(Vector2D[]::new);
    return scan.least(
        k -> mayBend(scan, k) && points[k].distance(points[k + 1]) > LEAST_CHORD,
        k -> curvature(points[k - 1], points[k], points[k + 1]));
  }

  /** Of the circle through three points; negative for a turn to the right, as at the corner. */
  private static double curvature(Vector2D a, Vector2D b, Vector2D c) {
    return 2 * c.crossProduct(a, b) / (a.distance(b) * b.distance(c) * a.distance(c));
  }

  static int ofChi2(FitScan<?> scan) {
    IntToDoubleFunction height = k -> 2 * Math.log(Math.hypot(scan.misfit(k), scan.errorBudget()));
    IntToDoubleFunction curvature =
        k -> {
          double step =
              AXIS * Math.log(scan.fits().get(k - 1).parameter() / scan.fits().get(k).parameter());
          double before = height.applyAsDouble(k - 1);
          double after = height.applyAsDouble(k + 1);
          double slope = (after - before) / (2 * step);
          double bend = (after - 2 * height.applyAsDouble(k) + before) / (step * step);
          return bend / Math.pow(1 + slope * slope, 1.5);
        };
    return scan.least(
            k -> mayBend(scan, k) && curvature.applyAsDouble(k) > 0,
            k -> -curvature.applyAsDouble(k))
        .orElseGet(scan::firstWithinBudget);
  }

  private static boolean mayBend(FitScan<?> scan, int k) {
    return k > 0
        && k < scan.fits().size() - 1
        && scan.misfit(k) < OVERSMOOTHED * scan.errorBudget();
  }
}
