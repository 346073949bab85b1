package org.litinversion.basis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/** Looks for the N around which the response no longer depends on N. */
final class Stability {
  /** A result that moves by less than this with one function more or fewer is stable. */
  static final double STABLE = 0.02;

  /** Larger than any change, so that a calm result always beats an oscillating one. */
  private static final double OSCILLATION_PENALTY = 1e3;

  private final List<BasisFits.Expansion> fits;
  private final List<OscillationCriterion.Verdict> verdicts;
  private final WeightedData data;
  private final double[] changes;
  private final int chosen;

  private Stability(
      List<BasisFits.Expansion> fits,
      List<OscillationCriterion.Verdict> verdicts,
      WeightedData data,
      double[] changes,
      int chosen) {
    this.fits = fits;
    this.verdicts = verdicts;
    this.data = data;
    this.changes = changes;
    this.chosen = chosen;
  }

  /** Chooses among the best fits of consecutive N. */
  static Stability of(
      List<BasisFits.Expansion> fits,
      WeightedData data,
      Interval trusted,
      Function<Response, OscillationCriterion.Verdict> judge) {
    List<OscillationCriterion.Verdict> verdicts =
        fits.stream().map(fit -> judge.apply(fit.response())).toList();
    double[] omega = trusted.points(401);
    List<double[]> samples = fits.stream().map(fit -> fit.response().at(omega)).toList();
    double[] changes = new double[fits.size()];
    for (int k = 1; k < changes.length; k++) {
      double change = Vectors.relativeDistance(samples.get(k), samples.get(k - 1));
      changes[k - 1] = Math.max(changes[k - 1], change);
      changes[k] = change;
    }
    // A region needs a neighbour on each side.
    int margin = fits.size() > 2 ? 1 : 0;
    int chosen =
        IntStream.range(margin, fits.size() - margin)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    k -> cost(changes[k], misfit(fits.get(k), data), verdicts.get(k))))
            .orElseThrow();
    return new Stability(fits, verdicts, data, changes, chosen);
  }

  /** The misfit counts too: a few functions can agree with each other and still miss the data. */
  private static double cost(double change, double misfit, OscillationCriterion.Verdict verdict) {
    return change + misfit + (verdict.oscillates() ? OSCILLATION_PENALTY : 0);
  }

  private static double misfit(BasisFits.Expansion fit, WeightedData data) {
    return data.misfit(fit.trial().residual());
  }

  BasisFits.Expansion choice() {
    return fits.get(chosen);
  }

  boolean stable() {
    return changes[chosen] <= STABLE;
  }

  boolean oscillates() {
    return verdicts.get(chosen).oscillates();
  }

  String describe() {
    return String.format(
        Locale.ROOT, "one function more or fewer changes R by %.2g%%", 100 * changes[chosen]);
  }

  Scan scan() {
    return new Scan(
        "functions",
        IntStream.range(0, fits.size())
            .mapToObj(
                k ->
                    new Scan.Candidate(
                        fits.get(k).trial().functions(),
                        misfit(fits.get(k), data),
                        k == chosen,
                        String.format(
                                Locale.ROOT,
                                "change %.2g %s",
                                changes[k],
                                verdicts.get(k).describe())
                            .strip()))
            .toList());
  }
}
