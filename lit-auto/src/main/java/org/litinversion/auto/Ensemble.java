package org.litinversion.auto;

import java.util.Comparator;
import java.util.List;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.scan.Choice;

/**
 * Fits under priors from rough to smooth, at one noise level, weighted by their evidence. The
 * roughest prior stays out of the mean, which it only makes noisier, and serves the band.
 */
final class Ensemble {
  /** From a response with kinks everywhere to one that is nearly analytic. */
  private static final int[] ORDERS = {1, 2, 3, 5, 8};

  /** The length of each filter, so that every order decorrelates over about half the range. */
  private static final double[] LENGTHS = {0.5, 0.3, 0.16, 0.15, 0.1};

  /** The prior in the middle, which serves where one has to stand for all. */
  private static final int MIDDLE = 2;

  /** The evidence is approximate and no prior is exactly right, so its logarithm is damped. */
  private static final double TEMPERATURE = 5;

  /** Whether a response is rough at all is an easier question, which needs less damping. */
  private static final double ROUGH_TEMPERATURE = 2;

  /** Below this level a fit may stall, so roughness once seen there is not forgotten. */
  private static final double DELICATE = 1e-6;

  /** The fall of the noise level from one stage to the next. */
  private static final double RATIO = 10;

  /** The steps above the top of the ladder, which only have to find the size of the response. */
  private static final int FIRST_STEPS = 2;

  /** Once a tenfold lower level changes the response by less than this, nothing is left to gain. */
  private static final double SETTLED = 3e-7;

  /** Why the noise level went no lower. */
  enum Stop {
    NOISE,
    SETTLED,
    LOST
  }

  private final Fit roughest;
  private final List<Fit> fits;
  private final double[] weights;
  private final double roughShare;
  private final Stop stop;

  private Ensemble(List<Fit> all, double roughShare, Stop stop) {
    roughest = all.get(0);
    fits = all.subList(1, all.size());
    weights = weigh(fits, TEMPERATURE).weights();
    this.roughShare = roughShare;
    this.stop = stop;
  }

  private static Choice<Fit> weigh(List<Fit> fits, double temperature) {
    return Choice.weighted(
        fits,
        fit -> fit.evidence() / temperature,
        "the smoothness with the most evidence; all are averaged");
  }

  Choice<Fit> choice() {
    return weigh(fits, TEMPERATURE);
  }

  static Prior middlePrior(Basis mesh) {
    return new Prior(ORDERS[MIDDLE], LENGTHS[MIDDLE], mesh);
  }

  /** Leads all priors down to a noise level, or as far as they get. */
  static Ensemble descend(
      Observations data, double lowest, double[][] nuisance, Parallel parallel, Progress progress) {
    Basis mesh = data.shape().mesh();
    double[] levels = Ladder.down(lowest, 1);
    Stage first = data.at(RATIO * levels[0], nuisance);
    List<Fit> fits =
        parallel.map(
            ORDERS.length,
            progress.silent(),
            i ->
                Fit.start(new Prior(ORDERS[i], LENGTHS[i], mesh), mesh, first)
                    .refined(FIRST_STEPS, progress.silent()));
    double roughShare = 0;
    for (int k = 0; k < levels.length; k++) {
      progress.report((double) k / levels.length);
      Stage stage = data.at(levels[k], nuisance);
      List<Fit> before = fits;
      int steps = k == levels.length - 1 ? 2 * Ladder.STEPS : Ladder.STEPS;
      fits =
          parallel.map(
              ORDERS.length,
              progress.silent(),
              i -> before.get(i).movedTo(stage).refined(steps, progress.silent()));
      boolean lost = Ladder.lost(best(fits.subList(1, fits.size())));
      if (lost && k > 0) {
        return new Ensemble(before, roughShare, Stop.LOST);
      }
      double[] shares = weigh(fits, ROUGH_TEMPERATURE).weights();
      roughShare = Math.max(shares[0] + shares[1], levels[k] < DELICATE ? roughShare : 0);
      if (lost
          || (levels[k] < DELICATE && Ladder.change(data, best(before), best(fits)) < SETTLED)) {
        return new Ensemble(fits, roughShare, lost ? Stop.LOST : Stop.SETTLED);
      }
    }
    return new Ensemble(fits, roughShare, Stop.NOISE);
  }

  private static Fit best(List<Fit> fits) {
    return fits.stream().max(Comparator.comparingDouble(Fit::evidence)).orElseThrow();
  }

  Fit best() {
    return best(fits);
  }

  /** The fits that make the mean, by ascending order. */
  List<Fit> fits() {
    return fits;
  }

  /** The share of the k-th fit in the mean. */
  double weight(int k) {
    return weights[k];
  }

  Fit roughest() {
    return roughest;
  }

  /** The probability that the response has kinks, as the two roughest priors expect. */
  double roughShare() {
    return roughShare;
  }

  Stop stop() {
    return stop;
  }
}
