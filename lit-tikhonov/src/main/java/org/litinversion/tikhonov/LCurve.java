package org.litinversion.tikhonov;

import java.util.OptionalInt;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Hansen's L-curve: the greatest curvature of ln roughness against ln misfit. */
final class LCurve implements Rule {
  /** This share of the error budget, added in quadrature, gives precise data a corner too. */
  private static final double FLOOR = 0.5;

  /** Bends beyond this many error budgets belong to the structure of the response. */
  private static final double OVERSMOOTHED = 3;

  /** Points that lie closer than this, in the logarithms, have a curvature of mere rounding. */
  private static final double LEAST_CHORD = 1e-2;

  @Override
  public String name() {
    return "l-curve";
  }

  @Override
  public String reason() {
    return "the corner of log roughness against log misfit";
  }

  @Override
  public OptionalInt choose(LambdaScan scan) {
    double budget = scan.errorBudget();
    Vector2D[] points =
        scan.fits().stream()
            .map(
                fit ->
                    new Vector2D(
                        Math.log(Math.hypot(fit.misfit(), FLOOR * budget)),
                        Math.log(fit.roughness())))
            .toArray(Vector2D[]::new);
    return scan.least(
        k ->
            k > 0
                && k < points.length - 1
                && scan.fit(k).misfit() < OVERSMOOTHED * budget
                && points[k].distance(points[k + 1]) > LEAST_CHORD,
        k -> curvature(points[k - 1], points[k], points[k + 1]));
  }

  /** Of the circle through three points; negative for a turn to the right, as at the corner. */
  private static double curvature(Vector2D a, Vector2D b, Vector2D c) {
    return 2 * c.crossProduct(a, b) / (a.distance(b) * b.distance(c) * a.distance(c));
  }
}
