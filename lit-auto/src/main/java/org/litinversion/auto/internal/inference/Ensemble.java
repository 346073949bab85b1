package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.Choice;

/** The fits of all orders and accounts that the data support, weighted by their evidence. */
public final class Ensemble {
  /** They end at one level, and that with the best fit comes first. */
  private final List<Annealing> accounts;

  private final List<Fit> fits;

  private Ensemble(List<Annealing> accounts, List<Fit> fits) {
    this.accounts = accounts;
    this.fits = fits;
  }

  private static Ensemble of(List<Annealing> all) {
    List<Annealing> sorted =
        all.stream().sorted(Comparator.comparingDouble(one -> -one.best().evidence())).toList();
    Annealing first = sorted.get(0);
    List<Fit> fits = new ArrayList<>(first.fits());
    for (Annealing other : sorted.subList(1, sorted.size())) {
      other.fits().stream().filter(fit -> rivals(fit, first.best())).forEach(fits::add);
    }
    return new Ensemble(sorted, fits);
  }

  /** The plain smooth fits, and those of any rivals that they give cause for. */
  public static Ensemble of(ProjectedData data, Parallel parallel, Progress progress) {
    boolean precise = data.precision() < Noise.DIGITS;
    Annealing plain =
        Annealing.of(data, Account.of(data.model()), parallel, progress.part(0, precise ? 0.5 : 1));
    Ensemble ensemble = of(List.of(plain));
    for (Account rival : new Rivals(data, plain.best()).atTheEdges()) {
      ensemble =
          plain.rival(rival, parallel, progress.silent()).map(ensemble::with).orElse(ensemble);
    }
    // Among the many windows of a long table, some would claim a channel by chance.
    if (!precise
        || !(data.section().hasOnset() && data.section().hasTail())
        || !ensemble.accounts.get(0).isStillChanging()
        || ensemble.best().account().addition().isPresent()) {
      return ensemble;
    }
    Account opened = new Rivals(data, ensemble.best()).withFurtherChannel();
    Annealing channel = Annealing.of(data, opened, parallel, progress.part(0.5, 1));
    // A threshold is a claim about the physics, so it has to be decisive.
    Annealing rival = ensemble.accounts.get(0);
    return channel.beats(rival) || channel.mostlyBeats(rival) ? of(List.of(channel)) : ensemble;
  }

  private Ensemble with(Annealing rival) {
    Annealing leader = accounts.get(0);
    if (rival.endsWith(leader)) {
      return of(Stream.concat(accounts.stream(), Stream.of(rival)).toList());
    }
    boolean further =
        leader.stop() == Annealing.Stop.MISFIT && rival.best().level() < best().level();
    return rival.beats(leader) || (further && !leader.beats(rival)) ? of(List.of(rival)) : this;
  }

  /** Whether a fit is near enough to the leader to have any weight, or to catch up. */
  static boolean rivals(Fit fit, Fit leader) {
    return leader.evidence() - fit.evidence() < Constants.DECISIVE * temperature(leader);
  }

  private static List<Fit> smooth(List<Fit> fits) {
    return fits.stream().filter(fit -> !fit.isRough()).toList();
  }

  static Fit best(List<Fit> fits) {
    return smooth(fits).stream().max(Comparator.comparingDouble(Fit::evidence)).orElseThrow();
  }

  /** The fit with the most weight in the mean. */
  public Fit best() {
    return best(fits);
  }

  private static double temperature(Fit leader) {
    return Math.max(1, leader.temperaturePerFeature() * leader.features());
  }

  private static Choice<Fit> weighted(List<Fit> fits) {
    double temperature = temperature(best(fits));
    return Choice.weighted(
        fits,
        fit -> fit.evidence() / temperature,
        "the smoothness with the most evidence; all are averaged");
  }

  /** The leading account's fits for the mean, with their weights among themselves. */
  public Choice<Fit> choice() {
    return weighted(smooth(accounts.get(0).fits()));
  }

  /** All fits. Those of the leading account come first, by ascending order. */
  public List<Fit> fits() {
    return fits;
  }

  /** Their shares in the mean. */
  public double[] meanWeights() {
    double[] shares = weighted(smooth(fits)).weights();
    double[] weights = new double[fits.size()];
    for (int k = 0, next = 0; k < weights.length; k++) {
      weights[k] = fits.get(k).isRough() ? 0 : shares[next++];
    }
    return weights;
  }

  /** Their shares in the covariance. The rough fit's is at least enough for the changes to come. */
  public double[] covarianceWeights() {
    double[] weights = weighted(fits).weights();
    double share = accounts.get(0).roughShare();
    if (share > weights[0]) {
      weights = Vectors.scaled(1 - share, meanWeights());
      weights[0] = share;
    }
    return weights;
  }

  public Annealing.Stop stop() {
    return accounts.get(0).stop();
  }
}
