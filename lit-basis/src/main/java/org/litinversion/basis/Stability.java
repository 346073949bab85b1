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

  /** Chooses among the best fits of consecutive N. */
  Stability(
      List<BasisFits.Expansion> fits,
      WeightedData data,
      Interval trusted,
      Function<Response, OscillationCriterion.Verdict> judge) {
    this.fits = fits;
    this.data = data;
    verdicts = fits.stream().map(fit -> judge.apply(fit.response())).toList();
    double[] omega = trusted.points(401);
    List<double[]> samples = fits.stream().map(fit -> fit.response().at(omega)).toList();
    changes = new double[fits.size()];
    for (int k = 1; k < changes.length; k++) {
      double change = Vectors.relativeDistance(samples.get(k), samples.get(k - 1));
      changes[k - 1] = Math.max(changes[k - 1], change);
      changes[k] = change;
    }
    // A region needs a neighbour on each side.
    int margin = fits.size() > 2 ? 1 : 0;
    chosen =
        IntStream.range(margin, fits.size() - margin)
            .boxed()
            .min(Comparator.comparingDouble(this::cost))
            .orElseThrow();
  }

  /** The misfit counts too: a few functions can agree with each other and still miss the data. */
  private double cost(int k) {
    return changes[k] + misfit(k) + (verdicts.get(k).oscillates() ? OSCILLATION_PENALTY : 0);
  }

  private double misfit(int k) {
    return data.misfit(fits.get(k).trial().residual());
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
                        misfit(k),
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
