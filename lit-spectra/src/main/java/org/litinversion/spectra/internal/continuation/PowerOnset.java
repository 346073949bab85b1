package org.litinversion.spectra.internal.continuation;

import java.util.OptionalDouble;
import org.litinversion.api.Response;

/**
 * The stretch above the threshold on which a curve is a power of k. No line lies there, and a
 * rational function always starts as k, so the stated law knows better than the fits.
 *
 * @param node where it ends
 * @param end the k of that node
 */
record PowerOnset(int node, double end, double power) {
  /** A curve follows the law once its logarithmic slope is within this of the power. */
  private static final double FOLLOWS = 0.05;

  /** For a stated exponent in energy. With none, a square root spans the first step alone. */
  static PowerOnset of(OptionalDouble exponent, double[] mean, Nodes nodes, Measure measure) {
    double power = 2 * exponent.orElse(0.5);
    // No contour resolves what lies within a few times its height of the threshold.
    double reach =
        Math.max(3 * Contour.LOWEST, Math.min(1, Math.sqrt(measure.lines().get(0).energy())));
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; exponent.isPresent() && least > FOLLOWS && nodes.k(i) < reach; i++) {
      double slope = Math.log(mean[i + 1] / mean[i]) / Math.log(nodes.k(i + 1) / nodes.k(i));
      if (Math.abs(slope - power) < least) {
        least = Math.abs(slope - power);
        best = i;
      }
    }
    return new PowerOnset(best, nodes.k(best), power);
  }

  /** A curve with its start replaced by the power. */
  Response before(Response curve) {
    return k -> k < end ? Math.pow(k / end, power) * curve.at(end) : curve.at(k);
  }
}
