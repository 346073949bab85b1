package org.litinversion.spectra.internal.continuation;

import org.litinversion.spectra.internal.base.Estimate;

/**
 * A fit of the bulk that passes into the smeared lines beyond it. It knows nothing yet of the onset
 * and the constraints.
 *
 * @param slack how far each node gives way in a correction
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Average(Estimate estimate, double[] slack) {
  static Average of(Estimate bulk, Nodes nodes, Measure measure, boolean signed) {
    if (measure.hasEdge()) {
      // A change of the first moment grows with k², so it must fade towards the edge.
      double[] giving = nodes.map(i -> measure.room(nodes.k(i)));
      return of(PowerTail.of(bulk, nodes, measure), giving, nodes, signed);
    }
    double[][] tail = Tail.of(measure, nodes);
    double[] kept = keptShares(nodes, bulk.deviation(), tail[1]);
    Estimate joined =
        new Estimate(
                nodes.map(i -> kept[i] * bulk.mean()[i] + (1 - kept[i]) * tail[0][i]),
                bulk.modes().stream().map(mode -> nodes.map(i -> kept[i] * mode[i])).toList())
            .with(nodes.shifted(nodes.map(i -> (1 - kept[i]) * tail[1][i])));
    return of(joined, nodes.map(i -> 1), nodes, signed);
  }

  private static Average of(Estimate whole, double[] giving, Nodes nodes, boolean signed) {
    double[] mean = nodes.map(i -> clamped(whole.mean()[i], signed));
    double[] spread = whole.deviation();
    return new Average(
        new Estimate(mean, whole.modes()),
        nodes.map(i -> spread[i] * giving[i] + Math.ulp(1.0) * Math.abs(mean[i])));
  }

  static double clamped(double value, boolean signed) {
    return signed ? value : Math.max(0, value);
  }

  /** Beyond the bulk, the fit and the smeared lines count by their inverse variances. */
  private static double[] keptShares(Nodes nodes, double[] deviation, double[] tailError) {
    return nodes.map(
        i -> {
          double beyond = Math.min(1, Math.max(0, (nodes.k(i) - 1) / (Contour.LONGEST - 1)));
          double trust = (1 - beyond) * tailError[i] * tailError[i];
          return beyond == 0
              ? 1
              : trust / (trust + beyond * deviation[i] * deviation[i] + Double.MIN_NORMAL);
        });
  }
}
