package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * The response with its standard deviation, as functions of k. It has the stated onset, passes into
 * the smeared lines beyond the bulk, and has the total and the first moment of the lines.
 */
final class Profile {
  private final Nodes nodes;
  private final boolean signed;
  private final PowerOnset onset;
  private final ConstrainedMean mean;
  private final Modes modes;
  private final double[] deviation;

  /** A draw less the mean. */
  record Draw(Response continuum, double level) {}

  private Profile(
      Nodes nodes,
      boolean signed,
      PowerOnset onset,
      ConstrainedMean mean,
      Modes modes,
      double[] deviation) {
    this.nodes = nodes;
    this.signed = signed;
    this.onset = onset;
    this.mean = mean;
    this.modes = modes;
    this.deviation = deviation;
  }

  /**
   * Joins the tail to a fit, imposes the constraints, and gathers the modes of the error.
   *
   * @param hidden further modes, which depend on the final mean
   */
  static Profile of(
      Estimate fit,
      Function<double[], List<double[]>> hidden,
      Nodes nodes,
      Measure measure,
      Problem problem,
      Constraints constraints) {
    boolean signed = problem.signed();
    Average average = Average.of(fit, nodes, measure, signed);
    PowerOnset onset =
        PowerOnset.of(problem.thresholdExponent(), average.estimate().mean(), nodes, measure);
    ConstrainedMean mean = ConstrainedMean.of(average, nodes, onset, constraints, signed);
    List<double[]> free = new ArrayList<>(average.estimate().modes());
    free.addAll(hidden.apply(mean.values()));
    Modes modes = Modes.of(free, mean.rules());
    return new Profile(nodes, signed, onset, mean, modes, modes.deviation());
  }

  /** A result outlives this object, so its curves must not hold on to it and all its modes. */
  Response response() {
    return mean.response();
  }

  Response deviation() {
    return onset.before(nodes.straight(deviation));
  }

  /** Whether it starts with a step. */
  boolean hasStep() {
    return onset.power() == 0;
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
    for (int round = 0; round < Conventions.STEPS && !signed; round++) {
      Arrays.setAll(change, i -> Math.max(change[i], -mean.values()[i]));
      level += mean.rules().restore(change);
    }
    return new Draw(onset.before(nodes.straight(change)), level);
  }

  /** The L2 norm of the standard deviation up to some k, as a share of the response's. */
  double relativeError(double upTo) {
    return nodes.share(deviation, mean.values(), upTo);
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
