package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.function.UnaryOperator;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * The last stretch below an edge, where R is a power of the distance and so of k. Smeared lines
 * will not do there, since the way back from k to the energy magnifies any tail by k⁶.
 */
final class PowerTail {
  /** R falls at least as k⁻⁵, which is an inverse square root at the edge. */
  private static final double SLOWEST = -5;

  private PowerTail() {}

  /** Takes over beyond the highest line, or where the fit has become doubtful before that. */
  static Estimate of(Estimate bulk, Nodes nodes, Measure measure) {
    double[] mean = bulk.mean();
    double[] deviation = bulk.deviation();
    double last = Math.sqrt(measure.highest().energy());
    int from = 1;
    while (nodes.k(from) < Math.min(1, last)
        || (nodes.k(from) < last && deviation[from + 1] < Continuation.FIRM * mean[from + 1])) {
      from++;
    }
    int start = from;
    double slope =
        Math.log(mean[start] / mean[start - 1]) / Math.log(nodes.k(start) / nodes.k(start - 1));
    double power = slope < SLOWEST ? slope : SLOWEST;
    UnaryOperator<double[]> continued =
        values ->
            nodes.map(
                i ->
                    i <= start
                        ? values[i]
                        : values[start] * Math.pow(nodes.k(i) / nodes.k(start), power));
    double[] whole = continued.apply(mean);
    // The power itself is a guess, which may be off by one.
    double[] guess = nodes.map(i -> i <= start ? 0 : whole[i] * (1 - nodes.k(start) / nodes.k(i)));
    return new Estimate(whole, bulk.modes().stream().map(continued).toList()).with(List.of(guess));
  }
}
