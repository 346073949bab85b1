package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.Descent;

/**
 * The fits of all orders under one account, led together through falling noise levels. Each level
 * starts from the last one's response, so structure enters only as the data demand it.
 */
public final class Annealing {
  /**
   * A further threshold moves only as the spline gives way, which takes this many times the steps.
   */
  private static final int SLOWER = 3;

  /** Why the noise level went no lower. */
  public enum Stop {
    NOISE,
    CONVERGED,
    MISFIT
  }

  private final ProjectedData data;
  private final Account account;
  private final int[] inside;
  private final List<Double> evidences = new ArrayList<>();
  private final List<Double> changes = new ArrayList<>();
  private List<Fit> fits = List.of();
  private Stop stop = Stop.NOISE;

  private Annealing(ProjectedData data, Account account, int[] inside) {
    this.data = data;
    this.account = account;
    this.inside = inside;
  }

  /** The fits at the data's noise level, or as near as they get. */
  static Annealing of(ProjectedData data, Account account, Parallel parallel, Progress progress) {
    Annealing annealing = new Annealing(data, account, data.inside());
    annealing.run(() -> false, parallel, progress);
    return annealing;
  }

  /** The same under another account, unless that is decisively behind and still losing ground. */
  Optional<Annealing> rival(Account other, Parallel parallel, Progress progress) {
    Annealing rival = new Annealing(data, other, inside);
    BooleanSupplier lost =
        () -> {
          int last = Math.min(evidences.size(), rival.evidences.size()) - 1;
          return last > 0
              && lead(rival, last) > Math.max(Constants.DECISIVE, lead(rival, last - 1));
        };
    rival.run(lost, parallel, progress);
    return rival.endsWith(this) || !lost.getAsBoolean() ? Optional.of(rival) : Optional.empty();
  }

  private double lead(Annealing other, int level) {
    return evidences.get(level) - other.evidences.get(level);
  }

  private void run(BooleanSupplier lost, Parallel parallel, Progress progress) {
    double lowest = data.lowestLevel();
    // Tenfold steps, of which the last is at least threefold. They start where the noise is a
    // negligible share of the data's variance.
    double first = Math.sqrt(Conventions.NEGLIGIBLE);
    double[] levels =
        DoubleStream.concat(
                Descent.above(Math.sqrt(10) * lowest * (1 + Conventions.NEGLIGIBLE), first / 10, 1),
                DoubleStream.of(lowest))
            .toArray();
    ForwardModel start = data.at(10 * levels[0], account);
    Progress quiet = progress.silent();
    // One step finds the size of the response, and one its place.
    fits =
        parallel.map(
            Constants.ORDERS.size(),
            quiet,
            i -> Fit.start(Constants.ORDERS.get(i), start).refined(2, quiet));
    for (int k = 0; k < levels.length && stop == Stop.NOISE && !lost.getAsBoolean(); k++) {
      progress.report((double) k / levels.length);
      accept(lowered(levels[k], parallel, quiet));
    }
  }

  /** The fits at the next level. The last level gets twice the steps. */
  private List<Fit> lowered(double level, Parallel parallel, Progress progress) {
    ForwardModel forward = data.at(level, account);
    int steps =
        (level == data.lowestLevel() ? 2 : 1)
            * (account.hasChannel() ? SLOWER : 1)
            * Conventions.STEPS;
    List<Fit> before = fits;
    List<Fit> next =
        parallel.map(
            before.size(), progress, i -> before.get(i).movedTo(forward).refined(steps, progress));
    Fit rough = next.get(0);
    if (Ensemble.best(next).followsTheData()
        || !(rough.isRough() && rough.followsTheData())
        || data.model().basis().isFull()) {
      return next;
    }
    // The smooth fits are stuck, as where their R has sunk too far to rise again.
    List<Fit> fresh =
        parallel.map(
            Constants.ORDERS.size(),
            progress,
            i ->
                i == 0
                    ? rough
                    : rough.smoothed(Constants.ORDERS.get(i), progress).refined(steps, progress));
    return Ensemble.best(fresh).evidence() > Ensemble.best(next).evidence() ? fresh : next;
  }

  private void accept(List<Fit> next) {
    Fit leader = Ensemble.best(next);
    if (!leader.followsTheData()) {
      stop = Stop.MISFIT;
      if (!evidences.isEmpty()) {
        return;
      }
    }
    changes.add(Vectors.relativeDistance(best().atNodes(inside), leader.atNodes(inside)));
    evidences.add(leader.evidence());
    boolean needsRough = account.addition().isEmpty() && change(0) > Constants.UNCONVERGED;
    fits =
        next.stream()
            .filter(fit -> Ensemble.rivals(fit, leader) || (fit.isRough() && needsRough))
            .toList();
    // No check of the result could tell a smaller change.
    if (stop == Stop.NOISE && change(0) < Weighings.FLOOR) {
      stop = Stop.CONVERGED;
    }
  }

  Fit best() {
    return Ensemble.best(fits);
  }

  /** By ascending order. */
  List<Fit> fits() {
    return fits;
  }

  Stop stop() {
    return stop;
  }

  /** The steps at the last level can stall, so the trend of the two before it counts too. */
  boolean isStillChanging() {
    double trend = changes.size() > 2 ? change(1) * change(1) / change(2) : 0;
    return Math.max(change(0), trend) > Constants.UNCONVERGED;
  }

  /** Whether these fits end at the same level as others, so that their evidence compares. */
  boolean endsWith(Annealing other) {
    return evidences.size() == other.evidences.size();
  }

  /**
   * Whether these fits have decisively more evidence than others at the last level of both. Unless
   * they went as low, they must have reached the last digits of the data.
   */
  boolean beats(Annealing other) {
    int last = Math.min(evidences.size(), other.evidences.size()) - 1;
    return (last == other.evidences.size() - 1 || best().level() < Noise.DIGITS)
        && lead(other, last) > Constants.DECISIVE;
  }

  /**
   * Whether they have it at most levels of both. A fit with a further threshold can stall at the
   * last levels, which says nothing against the threshold.
   */
  boolean mostlyBeats(Annealing other) {
    int levels = Math.min(evidences.size(), other.evidences.size());
    return best().level() < Noise.DIGITS
        && 2 * IntStream.range(0, levels).filter(k -> lead(other, k) > Constants.DECISIVE).count()
            > levels;
  }

  /** The relative change of R at the last level, or some levels before it. */
  private double change(int before) {
    return changes.get(changes.size() - 1 - before);
  }

  /**
   * The share of the covariance that the rough fit needs to hold the changes that ever lower levels
   * would bring, as a geometric series.
   */
  double roughShare() {
    // The first change only finds the peaks. Later ones are taken in pairs, since they alternate.
    // Beside an addition they show only how it shares the response with the spline.
    if (changes.size() < 5 || account.addition().isPresent() || !fits.get(0).isRough()) {
      return 0;
    }
    double ratio = Math.hypot(change(0), change(1)) / Math.hypot(change(2), change(3));
    if (!(ratio < 1)) {
      return 1;
    }
    double toCome =
        (change(0) * change(0) + change(1) * change(1)) * ratio * ratio / (1 - ratio * ratio);
    return Math.min(1, toCome / fits.get(0).relativeVariance(inside));
  }
}
