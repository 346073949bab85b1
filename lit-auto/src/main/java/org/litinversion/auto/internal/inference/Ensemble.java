package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.Choice;
import org.litinversion.kernel.scan.Descent;

/**
 * The fits of all orders, led together through falling noise levels (annealing). Each level starts
 * from the last one's response, so structure enters only as the data demand it.
 */
public final class Ensemble {
  /** The order whose fit stands for structure below the resolution. It serves the band alone. */
  private static final int ROUGH = 1;

  /** The steps at the first level, which only have to find the size of the response. */
  private static final int FIRST_STEPS = 2;

  /** Once a tenfold lower level changes the response by less than this, nothing is left to gain. */
  private static final double SETTLED = 3e-7;

  /** A fit that is this much tempered log evidence behind has no weight, and does not catch up. */
  private static final double HOPELESS = 20;

  /** A further channel gains far more than the last levels, so its fit may end this many sooner. */
  private static final int SHORTFALL = 2;

  /** Its threshold moves only as the spline gives way, which takes this many times the steps. */
  private static final int SLOWER = 3;

  /** Why the noise level went no lower. */
  public enum Stop {
    NOISE,
    CONVERGED,
    MISFIT
  }

  private final ProjectedData data;
  private final Optional<ChannelOpening> opening;
  private final List<Double> evidences = new ArrayList<>();
  private List<Fit> fits = List.of();
  private final List<Double> changes = new ArrayList<>();
  private Stop stop = Stop.NOISE;

  private Ensemble(ProjectedData data, Optional<ChannelOpening> opening) {
    this.data = data;
    this.opening = opening;
  }

  /**
   * The fits at the data's noise level, or as near as they get; with a further channel if it helps.
   */
  public static Ensemble of(ProjectedData data, Parallel parallel, Progress progress) {
    boolean precise = data.precision() < Noise.DIGITS;
    Ensemble plain = new Ensemble(data, Optional.empty());
    plain.anneal(parallel, progress.part(0, precise ? 0.5 : 1));
    if (!precise || !plain.isStillChanging()) {
      return plain;
    }
    Ensemble opened = new Ensemble(data, Optional.of(plain.atSharpestBend()));
    opened.anneal(parallel, progress.part(0.5, 1));
    return opened.beats(plain) ? opened : plain;
  }

  /** The steps at the last level can stall, so the trend of the two before it counts too. */
  private boolean isStillChanging() {
    double trend = changes.size() > 2 ? change(1) * change(1) / change(2) : 0;
    return Math.max(change(0), trend) > Constants.UNCONVERGED;
  }

  /** Whether these fits got about as far as others, with decisively more evidence there. */
  private boolean beats(Ensemble rival) {
    int last = Math.min(rival.evidences.size(), evidences.size()) - 1;
    return evidences.size() + SHORTFALL >= rival.evidences.size()
        && evidences.get(last) > rival.evidences.get(last) + Constants.DECISIVE;
  }

  private void anneal(Parallel parallel, Progress progress) {
    double lowest = data.lowestLevel();
    // Tenfold steps, of which the last is at least threefold.
    double[] levels =
        DoubleStream.concat(
                Descent.above(Math.sqrt(10) * lowest, Constants.FIRST_LEVEL / 10, 1),
                DoubleStream.of(lowest))
            .toArray();
    ForwardModel first = data.at(10 * levels[0], opening);
    List<Integer> orders = Stream.concat(Stream.of(ROUGH), Constants.ORDERS.stream()).toList();
    Progress quiet = progress.silent();
    fits =
        parallel.map(
            orders.size(),
            quiet,
            i -> Fit.start(orders.get(i), data.model().basis(), first).refined(FIRST_STEPS, quiet));
    for (int k = 0; k < levels.length && stop == Stop.NOISE; k++) {
      progress.report((double) k / levels.length);
      ForwardModel forward = data.at(levels[k], opening);
      int steps =
          (k == levels.length - 1 ? 2 : 1) * (opening.isPresent() ? SLOWER : 1) * Constants.STEPS;
      List<Fit> before = fits;
      accept(
          parallel.map(
              before.size(), quiet, i -> before.get(i).movedTo(forward).refined(steps, quiet)));
    }
  }

  private void accept(List<Fit> next) {
    Fit leader = best(next);
    if (!leader.followsTheData()) {
      stop = Stop.MISFIT;
      if (!evidences.isEmpty()) {
        return;
      }
    }
    changes.add(Vectors.relativeDistance(best().atNodes(inside()), leader.atNodes(inside())));
    evidences.add(leader.evidence());
    fits =
        next.stream()
            .filter(
                fit ->
                    leader.evidence() - fit.evidence() < HOPELESS * temperature(leader)
                        || (fit.order() == ROUGH
                            && opening.isEmpty()
                            && change(0) > Constants.UNCONVERGED))
            .toList();
    if (stop == Stop.NOISE && change(0) < SETTLED) {
      stop = Stop.CONVERGED;
    }
  }

  /** The number of the quadrature's nodes that the data reach. */
  private int inside() {
    return (int) Arrays.stream(data.nodes()).filter(x -> x < data.model().basis().reach()).count();
  }

  /** The relative change of R at the last level, or some levels before it. */
  private double change(int before) {
    return changes.get(changes.size() - 1 - before);
  }

  /** The squares of the changes that ever lower levels would bring, as a geometric series. */
  private double changesToCome() {
    // The first change only finds the peaks. Later ones are taken in pairs, since they alternate.
    // Beside a further channel they show only how it shares the response with the spline.
    if (changes.size() < 5 || opening.isPresent()) {
      return 0;
    }
    double ratio = Math.hypot(change(0), change(1)) / Math.hypot(change(2), change(3));
    return ratio >= 1
        ? Double.POSITIVE_INFINITY
        : (change(0) * change(0) + change(1) * change(1)) * ratio * ratio / (1 - ratio * ratio);
  }

  /** A channel that opens where the third difference of the best fit is largest. */
  private ChannelOpening atSharpestBend() {
    ResponseModel model = data.model();
    double[] knots = model.basis().knots();
    double[] c = best().coefficients();
    double sharpest = -1;
    double place = 0;
    for (int k = 0; knots[k] < model.basis().reach(); k++) {
      double middle = (knots[k] + knots[k + 1]) / 2;
      ResponseModel.Point point = model.at(middle);
      double bend =
          Math.abs(
              point.slope(point.response(c)) * (c[k + 4] - 3 * (c[k + 3] - c[k + 2]) - c[k + 1]));
      if (bend > sharpest) {
        sharpest = bend;
        place = middle;
      }
    }
    ResponseModel.Point point = model.at(place);
    return ChannelOpening.near(place, point.slope(point.response(c)), data.precision());
  }

  private static List<Fit> smooth(List<Fit> fits) {
    return fits.stream().filter(fit -> fit.order() != ROUGH).toList();
  }

  private static Fit best(List<Fit> fits) {
    return smooth(fits).stream().max(Comparator.comparingDouble(Fit::evidence)).orElseThrow();
  }

  /** The fit with the most weight in the mean. */
  public Fit best() {
    return best(fits);
  }

  private static double temperature(Fit leader) {
    return Math.max(1, Constants.TEMPERATURE * leader.features());
  }

  private static Choice<Fit> weighted(List<Fit> fits) {
    double temperature = temperature(best(fits));
    return Choice.weighted(
        fits,
        fit -> fit.evidence() / temperature,
        "the smoothness with the most evidence; all are averaged");
  }

  /** The fits that make the mean, with their weights. */
  public Choice<Fit> choice() {
    return weighted(smooth(fits));
  }

  /** All fits, by ascending order. */
  public List<Fit> fits() {
    return fits;
  }

  /** Their shares in the mean. */
  public double[] meanWeights() {
    double[] shares = choice().weights();
    double[] weights = new double[fits.size()];
    System.arraycopy(shares, 0, weights, weights.length - shares.length, shares.length);
    return weights;
  }

  /** Their shares in the covariance. The rough fit's is at least enough for the changes to come. */
  public double[] covarianceWeights() {
    double[] weights = weighted(fits).weights();
    if (fits.get(0).order() != ROUGH) {
      return weights;
    }
    double share = Math.min(1, changesToCome() / fits.get(0).relativeVariance(data, inside()));
    if (share > weights[0]) {
      weights = Vectors.scaled(1 - share, meanWeights());
      weights[0] = share;
    }
    return weights;
  }

  public Optional<ChannelOpening> opening() {
    return opening;
  }

  public Stop stop() {
    return stop;
  }
}
