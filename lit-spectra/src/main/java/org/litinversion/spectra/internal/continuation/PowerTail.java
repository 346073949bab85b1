package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * The last stretch below an edge, where R is a power of the distance and so of k. Smeared lines
 * will not do there, since the way back from k to the energy magnifies any tail by k⁶.
 */
final class PowerTail {
  /** R falls at least as k⁻⁵, which is an inverse square root at the edge. */
  private static final double SLOWEST = -5;

  private PowerTail() {}

  /**
   * Takes over where the sum of two relative errors is least: that of the fit, which grows towards
   * the edge, and that of a pure power, which is about the share of the band that is left.
   */
  static Estimate of(Estimate bulk, Nodes nodes, Measure measure) {
    double[] mean = bulk.mean();
    double[] deviation = bulk.deviation();
    double[] error =
        nodes.map(
            i ->
                i > 1 && mean[i] > 0 && Math.pow(nodes.k(i), 2) <= measure.highest().energy()
                    ? deviation[i] / mean[i] + measure.room(nodes.k(i))
                    : Double.POSITIVE_INFINITY);
    int start =
        IntStream.range(2, error.length)
            .reduce((a, b) -> error[b] < error[a] ? b : a)
            .orElseThrow();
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
