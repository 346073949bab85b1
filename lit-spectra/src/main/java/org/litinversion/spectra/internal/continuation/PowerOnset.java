package org.litinversion.spectra.internal.continuation;

import java.util.OptionalDouble;
import org.litinversion.api.Response;

/**
 * The stretch above the threshold on which a curve is a power of k.
 *
 * @param node where it ends
 * @param end the k of that node
 */
record PowerOnset(int node, double end, double power) {
  /** The stated power holds up to where the response is this many deviations from zero. */
  private static final double SIGNIFICANT = 2;

  /** For a stated exponent in energy. With none, a square root spans the first step alone. */
  static PowerOnset of(OptionalDouble exponent, Average average, Nodes nodes, Measure measure) {
    int node = exponent.isPresent() ? firstSignificant(average, nodes, measure) : 1;
    return new PowerOnset(node, nodes.k(node), 2 * exponent.orElse(0.5));
  }

  /** The node from which the fits know better than the stated power; at most the lowest line. */
  private static int firstSignificant(Average average, Nodes nodes, Measure measure) {
    double lowest = Math.sqrt(measure.lines().get(0).energy());
    int i = 1;
    while (Math.abs(average.mean()[i]) <= SIGNIFICANT * average.spread()[i]
        && nodes.k(i) < Math.min(1, lowest)) {
      i++;
    }
    return i;
  }

  /** A curve with its start replaced by the power. */
  Response before(Response curve) {
    return k -> k < end ? Math.pow(k / end, power) * curve.at(end) : curve.at(k);
  }
}
