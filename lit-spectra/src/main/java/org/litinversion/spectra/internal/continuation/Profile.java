package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;

/**
 * The weighted mean of the best candidates with its standard deviation, as functions of k. It has
 * the stated onset, passes into the smeared lines where the candidates disagree, and has the total
 * and the first moment of the lines.
 */
final class Profile {
  /** The weights of the mean fall as this power of a candidate's error. */
  static final double MEAN_POWER = 4;

  /** Those of the spread fall more slowly, so that doubtful candidates still widen it. */
  static final double SPREAD_POWER = 3.5;

  /** No contour reaches beyond this k, so the smeared lines have taken over by then. */
  static final double HANDOVER = 2.5;

  /**
   * All fits share the errors of the lines themselves, so R is never believed beyond this share.
   */
  private static final double SHARED = 1e-6;

  /** The best candidate stands alone if its estimated error is this many times the spread. */
  private static final double ALONE = 5;

  private final Nodes nodes;
  private final boolean signed;
  private final PowerOnset onset;
  private final ConstrainedMean mean;
  private final Modes modes;
  private final double[] deviation;

  /** The deviation if the lines are no bins. Most are not, so this decides on the warning. */
  private final double[] confirmed;

  private final boolean losesStrength;

  /** A draw less the mean. */
  record Draw(Response continuum, double level) {}

  private Profile(
      Nodes nodes,
      boolean signed,
      PowerOnset onset,
      ConstrainedMean mean,
      Modes modes,
      double[] deviation,
      double[] confirmed,
      boolean losesStrength) {
    this.nodes = nodes;
    this.signed = signed;
    this.onset = onset;
    this.mean = mean;
    this.modes = modes;
    this.deviation = deviation;
    this.confirmed = confirmed;
    this.losesStrength = losesStrength;
  }

  /** Averages the candidates, imposes the constraints, and gathers the modes of the error. */
  static Profile of(
      List<Consensus.Entry> entries,
      Nodes nodes,
      Measure measure,
      Problem problem,
      Constraints constraints) {
    boolean signed = problem.signed();
    Average average = Average.of(entries, nodes, measure, signed);
    double missed = BulkStrength.of(measure).missedBy(nodes, nodes.straight(average.mean()));
    boolean losesStrength = missed > BulkStrength.TOLERATED;
    double spread = share(nodes, average.spread(), average.mean(), 1);
    double unseen =
        Math.hypot(SHARED, Fluctuation.of(measure, Source.of(problem), spread))
            + (losesStrength ? missed : 0)
            + unconfirmed(entries, nodes, average);
    PowerOnset onset = PowerOnset.of(problem.thresholdExponent(), average, nodes, measure);
    ConstrainedMean mean = ConstrainedMean.of(average, nodes, onset, constraints, signed);
    Modes confirmed =
        Modes.none(nodes, mean.rules())
            .withShifted(average.departures())
            .withWave(unseen, mean.values());
    Modes all =
        problem.spectrum().isPresent()
            ? confirmed
            : confirmed.withShifted(Binning.of(measure, nodes, mean.values(), average.spread()));
    return new Profile(
        nodes, signed, onset, mean, all, all.deviation(), confirmed.deviation(), losesStrength);
  }

  /** A candidate that takes all the weight shows no spread, however far it is from the others. */
  private static double unconfirmed(List<Consensus.Entry> entries, Nodes nodes, Average average) {
    double least = entries.stream().mapToDouble(Consensus.Entry::error).min().orElseThrow();
    double size = nodes.norm(average.mean());
    return size > 0 && least > ALONE * nodes.norm(average.spread()) ? Math.min(1, least / size) : 0;
  }

  /** Whether the fits lacked much of the lines' strength before it was imposed. */
  boolean losesStrength() {
    return losesStrength;
  }

  /** A result outlives this object, so its curves must not hold on to it and all its modes. */
  Response response() {
    return mean.response();
  }

  Response deviation() {
    return onset.before(nodes.straight(deviation));
  }

  /** The change of the level's strength. */
  double levelChange() {
    return mean.levelChange();
  }

  /** A draw keeps the constraints too, and is not negative unless the response is signed. */
  Draw draw(Random random) {
    SumRules.Change drawn = modes.draw(random);
    double[] change = drawn.continuum();
    double level = drawn.level();
    for (int round = 0; round < ConstrainedMean.ROUNDS && !signed; round++) {
      Arrays.setAll(change, i -> Math.max(change[i], -mean.values()[i]));
      level += mean.rules().restore(change);
    }
    return new Draw(onset.before(nodes.straight(change)), level);
  }

  /** The L2 norm of the standard deviation up to some k, as a share of the response's. */
  double relativeError(double upTo) {
    return share(nodes, confirmed, mean.values(), upTo);
  }

  private static double share(Nodes nodes, double[] values, double[] whole, double upTo) {
    double size = nodes.norm(whole, upTo);
    return size > 0 ? nodes.norm(values, upTo) / size : 1;
  }

  /** The k below which a share of that variance lies. */
  double varianceQuantile(double share, double upTo) {
    double wanted = share * Math.pow(nodes.norm(deviation, upTo), 2);
    int i = 0;
    for (double sum = 0;
        sum < wanted && i < nodes.size() - 1;
        sum += nodes.weight(i) * deviation[i] * deviation[i]) {
      i++;
    }
    return nodes.k(i);
  }

  double end() {
    return nodes.k(nodes.size() - 1);
  }
}
