package org.litinversion.spectra.internal.continuation;

import java.util.OptionalDouble;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.conventions.Conventions;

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

  /**
   * For a stated exponent in energy. With none, a curve that is level has a step. Any other gets a
   * square root that spans the first step alone.
   */
  static PowerOnset of(OptionalDouble exponent, double[] mean, Nodes nodes, Measure measure) {
    // No contour resolves what lies within a few times its height of the threshold.
    double reach =
        Math.max(3 * Contour.LOWEST, Math.min(1, Math.sqrt(measure.lines().get(0).energy())));
    if (exponent.isEmpty() && !isLevel(mean, nodes, reach)) {
      return new PowerOnset(1, nodes.k(1), 1);
    }
    double power = 2 * exponent.orElse(0);
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; least > FOLLOWS && nodes.k(i) < reach; i++) {
      double off = Math.abs(slope(mean, nodes, i) - power);
      if (off < least) {
        least = off;
        best = i;
      }
    }
    return new PowerOnset(best, nodes.k(best), power);
  }

  /**
   * Whether the exponent in energy is negligible while k doubles. The peak of a virtual state is
   * never that level: its exponent reaches 1/6 there.
   */
  private static boolean isLevel(double[] mean, Nodes nodes, double reach) {
    int from = 1;
    for (int i = 1; nodes.k(from) < reach && nodes.k(i) <= 2 * nodes.k(from); i++) {
      if (!(Math.abs(slope(mean, nodes, i)) < 2 * Conventions.NEGLIGIBLE)) {
        from = i + 1;
      }
    }
    return nodes.k(from) < reach;
  }

  private static double slope(double[] mean, Nodes nodes, int i) {
    return Math.log(mean[i + 1] / mean[i]) / Math.log(nodes.k(i + 1) / nodes.k(i));
  }

  /** A curve with its start replaced by the power. */
  Response before(Response curve) {
    return k -> k < end ? Math.pow(k / end, power) * curve.at(end) : curve.at(k);
  }
}
