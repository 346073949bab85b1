package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.Vectors;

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

  /** The variance is averaged over this many nodes, since it vanishes where candidates cross. */
  private static final int WINDOW = 12;

  /**
   * All fits share the errors of the lines themselves, so R is never believed beyond this share.
   */
  private static final double SHARED = 1e-6;

  /** A fluctuation is drawn as a wave of about five half periods over the bulk. */
  private static final double WAVE_NUMBER = 15;

  /** The stated power holds up to where the response is this many deviations from zero. */
  private static final double SIGNIFICANT = 2;

  /** The share of its deviation by which the tail gives way in a correction. */
  private static final double TAIL_SLACK = 0.3;

  /** Each round restores the moments, and then cuts off what has become negative. */
  private static final int ROUNDS = 8;

  /** The best candidate stands alone if its estimated error is this many times the spread. */
  private static final double ALONE = 5;

  private final Nodes nodes;
  private final boolean signed;
  private final double power;

  /**
   * The candidates' departures from the mean, scaled so that their squares add up to its variance.
   */
  private final double[][] departures;

  private final double[] mean;
  private final double[] deviation;

  /** Independent changes that keep the constraints. The draws and the band are made of them. */
  private final List<SumRules.Change> modes = new ArrayList<>();

  /** The deviation if the lines are no bins. Most are not, so this decides on the warning. */
  private final double[] confirmed;

  private final double[] slack;
  private final int onset;
  private final double missed;
  private final SumRules rules;

  /** What the level of the constraints gives to the continuum. */
  private double returned;

  /** A draw less the mean. */
  record Draw(Response continuum, double level) {}

  Profile(
      List<Consensus.Entry> entries,
      Nodes nodes,
      Measure measure,
      Problem problem,
      Constraints constraints) {

    this.nodes = nodes;
    signed = problem.signed();
    power = 2 * problem.thresholdExponent().orElse(0.5);
    double[][] values =
        entries.stream()
            .map(
                entry ->
                    nodes.map(i -> nodes.k(i) < HANDOVER ? entry.candidate().at(nodes.k(i)) : 0))
            .toArray(double[][]::new);
    double[] fitted = Vectors.combine(Consensus.weights(entries, MEAN_POWER), values);
    double[] weights = Consensus.weights(entries, SPREAD_POWER);
    departures = new double[values.length + 1][nodes.size()];
    for (int j = 0; j < values.length; j++) {
      Vectors.addScaled(values[j], -1, fitted);
      departures[j] = Vectors.scaled(Math.sqrt(weights[j]), values[j]);
    }
    double[][] tail = Tail.of(measure, nodes);

    double[] kept = keptShares(variance(), tail[1]);
    for (double[] departure : departures) {
      Arrays.setAll(departure, i -> kept[i] * departure[i]);
    }
    departures[values.length] = nodes.map(i -> (1 - kept[i]) * tail[1][i]);
    mean = nodes.map(i -> clamped(kept[i] * fitted[i] + (1 - kept[i]) * tail[0][i]));
    double[] spread = Arrays.stream(variance()).map(Math::sqrt).toArray();
    // Smearing moves strength about but loses none, so the tail has little to give.
    slack =
        nodes.map(
            i -> spread[i] * Math.max(kept[i], TAIL_SLACK) + Math.ulp(1.0) * Math.abs(mean[i]));
    missed = new BulkStrength(measure).missedBy(nodes, nodes.straight(mean));
    double unseen =
        Math.hypot(SHARED, Fluctuation.of(measure, Source.of(problem), share(spread, 1)))
            + (losesStrength() ? missed : 0)
            + unconfirmed(entries, spread);
    onset = problem.thresholdExponent().isPresent() ? firstSignificant(measure, spread) : 1;
    rules = impose(constraints);
    Arrays.stream(departures).forEach(this::addShifted);
    addMode(nodes.map(i -> unseen * mean[i] * Math.cos(WAVE_NUMBER * nodes.k(i))));
    addMode(nodes.map(i -> unseen * mean[i] * Math.sin(WAVE_NUMBER * nodes.k(i))));
    confirmed = deviationOfModes();
    if (problem.spectrum().isEmpty()) {
      addShifted(Binning.of(measure, nodes, mean, spread));
    }
    deviation = deviationOfModes();
  }

  /** A candidate that takes all the weight shows no spread, however far it is from the others. */
  private double unconfirmed(List<Consensus.Entry> entries, double[] spread) {
    double least = entries.stream().mapToDouble(Consensus.Entry::error).min().orElseThrow();
    double size = nodes.norm(mean);
    return size > 0 && least > ALONE * nodes.norm(spread) ? Math.min(1, least / size) : 0;
  }

  private double[] deviationOfModes() {
    double[] variance = new double[nodes.size()];
    for (SumRules.Change mode : modes) {
      for (int i = 0; i < variance.length; i++) {
        variance[i] += Math.pow(mode.continuum()[i], 2);
      }
    }
    return nodes.map(i -> Math.sqrt(variance[i]));
  }

  /** A departure vanishes where it changes sign, but the error that it stands for does not. */
  private void addShifted(double[] departure) {
    int last = nodes.size() - 1;
    for (int shift : new int[] {-WINDOW, 0, WINDOW}) {
      addMode(nodes.map(i -> departure[Math.max(0, Math.min(last, i + shift))] / Math.sqrt(3)));
    }
  }

  private void addMode(double[] change) {
    modes.add(new SumRules.Change(change, rules.restore(change)));
  }

  /** Whether the fits lacked much of the lines' strength before it was imposed. */
  boolean losesStrength() {
    return missed > BulkStrength.TOLERATED;
  }

  /** Corrects the mean, and returns the rules for changes around it. */
  private SumRules impose(Constraints wanted) {
    double[][] weights = nodes.momentWeights(onset, power);
    Supplier<SumRules> current =
        () ->
            new SumRules(
                nodes,
                nodes.map(i -> i < onset ? 0 : SumRules.freedom(mean[i], slack[i])),
                weights,
                wanted);
    for (int round = 0; round < ROUNDS; round++) {
      double[] now = nodes.moments(response());
      SumRules.Change change =
          current
              .get()
              .adding(
                  wanted.total() + returned - now[0],
                  wanted.first() + returned * wanted.position() - now[1]);
      Arrays.setAll(mean, i -> clamped(mean[i] + change.continuum()[i]));
      returned -= change.level();
    }
    return current.get();
  }

  private double clamped(double value) {
    return signed ? value : Math.max(0, value);
  }

  private double[] variance() {
    return nodes.smoothed(
        nodes.map(i -> Arrays.stream(departures).mapToDouble(d -> d[i] * d[i]).sum()), WINDOW);
  }

  /** Beyond the bulk, the fits and the smeared lines count by their inverse variances. */
  private double[] keptShares(double[] variance, double[] tailError) {
    return nodes.map(
        i -> {
          double beyond = Math.min(1, Math.max(0, (nodes.k(i) - 1) / (HANDOVER - 1)));
          double trust = (1 - beyond) * tailError[i] * tailError[i];
          return beyond == 0 ? 1 : trust / (trust + beyond * variance[i] + Double.MIN_NORMAL);
        });
  }

  /** The node from which the fits know better than the stated power; at most the lowest line. */
  private int firstSignificant(Measure measure, double[] spread) {
    double lowest = Math.sqrt(measure.lines().get(0).energy());
    int i = 1;
    while (Math.abs(mean[i]) <= SIGNIFICANT * spread[i] && nodes.k(i) < Math.min(1, lowest)) {
      i++;
    }
    return i;
  }

  /** A result outlives this object, so its curves must not hold on to it and all its modes. */
  private Response withOnset(Response curve) {
    double start = nodes.k(onset);
    double exponent = power;
    return k -> k < start ? Math.pow(k / start, exponent) * curve.at(start) : curve.at(k);
  }

  Response response() {
    Response spline = nodes.spline(mean);
    return withOnset(signed ? spline : k -> Math.max(0, spline.at(k)));
  }

  Response deviation() {
    return withOnset(nodes.straight(deviation));
  }

  /** The change of the level's strength. */
  double levelChange() {
    return -returned;
  }

  /** A draw keeps the constraints too, and is not negative unless the response is signed. */
  Draw draw(Random random) {
    double[] change = new double[nodes.size()];
    double level = 0;
    for (SumRules.Change mode : modes) {
      double amount = random.nextGaussian();
      Vectors.addScaled(change, amount, mode.continuum());
      level += amount * mode.level();
    }
    for (int round = 0; round < ROUNDS && !signed; round++) {
      Arrays.setAll(change, i -> Math.max(change[i], -mean[i]));
      level += rules.restore(change);
    }
    return new Draw(withOnset(nodes.straight(change)), level);
  }

  /** The L2 norm of the standard deviation up to some k, as a share of the response's. */
  double relativeError(double upTo) {
    return share(confirmed, upTo);
  }

  private double share(double[] values, double upTo) {
    double size = nodes.norm(mean, upTo);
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
