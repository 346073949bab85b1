package org.litinversion.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.Vectors;

/** Fits under priors from rough to smooth, at one noise level, weighted by their evidence. */
final class Ensemble {
  /** From a response with kinks everywhere to one that is nearly analytic. */
  private static final int[] ORDERS = {1, 2, 3, 5, 8};

  /** The length of each filter, so that every order decorrelates over about half the range. */
  private static final double[] LENGTHS = {0.5, 0.3, 0.2, 0.15, 0.1};

  /** The prior in the middle, which serves where one has to stand for all. */
  private static final int MIDDLE = 2;

  /** The evidence is approximate and no prior is exactly right, so its logarithm counts a third. */
  private static final double TEMPERATURE = 3;

  private static final double RATIO = 10;

  /** Once a tenfold lower level changes the response by less than this, nothing is left to gain. */
  private static final double SETTLED = 3e-7;

  /** Why the noise level went no lower. */
  enum Stop {
    NOISE,
    SETTLED,
    LOST
  }

  private final List<Fit> fits;
  private final double[] weights;
  private final Stop stop;

  private Ensemble(List<Fit> fits, Stop stop) {
    this.fits = fits;
    this.stop = stop;
    double most = best(fits).evidence();
    double[] odds =
        fits.stream().mapToDouble(fit -> Math.exp((fit.evidence() - most) / TEMPERATURE)).toArray();
    double sum = Arrays.stream(odds).sum();
    if (!Double.isFinite(sum)) {
      throw new InversionException("auto found no finite fit to these data");
    }
    weights = Vectors.scaled(1 / sum, odds);
  }

  static Prior middlePrior(Mesh mesh) {
    return new Prior(ORDERS[MIDDLE], LENGTHS[MIDDLE], mesh);
  }

  /** Leads all priors down to a noise level, or as far as they get. */
  static Ensemble descend(
      Observations data, double lowest, double[][] nuisance, Parallel parallel, Progress progress) {
    Mesh mesh = data.shape().mesh();
    double[] levels = Ladder.down(lowest, RATIO);
    List<Fit> fits = List.of();
    for (int k = 0; k < levels.length; k++) {
      Stage stage = data.at(levels[k], nuisance);
      List<Fit> before = fits;
      int steps = k == 0 || k == levels.length - 1 ? 2 * Ladder.STEPS : Ladder.STEPS;
      fits =
          parallel.map(
              ORDERS.length,
              progress.part((double) k / levels.length, (k + 1.0) / levels.length),
              i ->
                  (before.isEmpty()
                          ? Fit.start(new Prior(ORDERS[i], LENGTHS[i], mesh), mesh, stage)
                          : before.get(i).movedTo(stage))
                      .refined(steps, progress.silent()));
      if (Ladder.lost(best(fits))) {
        return new Ensemble(before.isEmpty() ? fits : before, Stop.LOST);
      }
      if (k > 0 && change(data, best(before), best(fits)) < SETTLED) {
        return new Ensemble(fits, Stop.SETTLED);
      }
    }
    return new Ensemble(fits, Stop.NOISE);
  }

  private static double change(Observations data, Fit before, Fit after) {
    double reach = data.shape().mesh().reach();
    int inside = (int) Arrays.stream(data.nodes()).filter(x -> x < reach).count();
    return Vectors.relativeDistance(
        Arrays.copyOf(before.stage().amounts(before.coefficients()), inside),
        Arrays.copyOf(after.stage().amounts(after.coefficients()), inside));
  }

  private static Fit best(List<Fit> fits) {
    return fits.stream().max(Comparator.comparingDouble(Fit::evidence)).orElseThrow();
  }

  Fit best() {
    return best(fits);
  }

  /** The fits, the roughest first. */
  List<Fit> fits() {
    return fits;
  }

  /** The share of the k-th fit in the result. */
  double weight(int k) {
    return weights[k];
  }

  Stop stop() {
    return stop;
  }
}
