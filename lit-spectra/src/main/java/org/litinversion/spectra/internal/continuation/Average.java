package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The weighted mean of the best candidates at each node, which passes into the smeared lines where
 * they disagree. It knows nothing yet of the onset and the constraints.
 *
 * @param departures those of the candidates and of the smeared lines, scaled so that their squares
 *     add up to the variance
 * @param spread the standard deviation
 * @param slack how far each node gives way in a correction
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Average(double[] mean, double[][] departures, double[] spread, double[] slack) {
  /** The variance is averaged over this many nodes, since it vanishes where candidates cross. */
  static final int WINDOW = 12;

  /** The share of its deviation by which the tail gives way in a correction. */
  private static final double TAIL_SLACK = 0.3;

  static Average of(List<Consensus.Entry> entries, Nodes nodes, Measure measure, boolean signed) {
    double[][] values =
        entries.stream()
            .map(
                entry ->
                    nodes.map(
                        i -> nodes.k(i) < Profile.HANDOVER ? entry.candidate().at(nodes.k(i)) : 0))
            .toArray(double[][]::new);
    double[] fitted = Vectors.combine(Consensus.weights(entries, Profile.MEAN_POWER), values);
    double[] weights = Consensus.weights(entries, Profile.SPREAD_POWER);
    double[][] departures = new double[values.length + 1][nodes.size()];
    for (int j = 0; j < values.length; j++) {
      Vectors.addScaled(values[j], -1, fitted);
      departures[j] = Vectors.scaled(Math.sqrt(weights[j]), values[j]);
    }
    double[][] tail = Tail.of(measure, nodes);
    double[] kept = keptShares(nodes, variance(nodes, departures), tail[1]);
    for (double[] departure : departures) {
      Arrays.setAll(departure, i -> kept[i] * departure[i]);
    }
    departures[values.length] = nodes.map(i -> (1 - kept[i]) * tail[1][i]);
    double[] mean =
        nodes.map(i -> clamped(kept[i] * fitted[i] + (1 - kept[i]) * tail[0][i], signed));
    double[] spread = Arrays.stream(variance(nodes, departures)).map(Math::sqrt).toArray();
    // Smearing moves strength about but loses none, so the tail has little to give.
    double[] slack =
        nodes.map(
            i -> spread[i] * Math.max(kept[i], TAIL_SLACK) + Math.ulp(1.0) * Math.abs(mean[i]));
    return new Average(mean, departures, spread, slack);
  }

  static double clamped(double value, boolean signed) {
    return signed ? value : Math.max(0, value);
  }

  private static double[] variance(Nodes nodes, double[][] departures) {
    return nodes.smoothed(
        nodes.map(i -> Arrays.stream(departures).mapToDouble(d -> d[i] * d[i]).sum()), WINDOW);
  }

  /** Beyond the bulk, the fits and the smeared lines count by their inverse variances. */
  private static double[] keptShares(Nodes nodes, double[] variance, double[] tailError) {
    return nodes.map(
        i -> {
          double beyond = Math.min(1, Math.max(0, (nodes.k(i) - 1) / (Profile.HANDOVER - 1)));
          double trust = (1 - beyond) * tailError[i] * tailError[i];
          return beyond == 0 ? 1 : trust / (trust + beyond * variance[i] + Double.MIN_NORMAL);
        });
  }
}
