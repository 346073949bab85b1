package org.litinversion.auto.internal.decay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/** The fits under all priors that count, the likeliest first, with weights that sum to 1. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Members(List<Member> all, double[] weights) {
  /** The lengths that are always tried. */
  private static final int LENGTHS = 4;

  /** The nodes resolve no shorter one. */
  private static final double SHORTEST = 0.1;

  /** While the shortest length is the likeliest, a shorter one is tried too. */
  static Members of(
      Function<Prior, DecayModel> models, boolean signed, Parallel parallel, Progress progress) {
    List<Double> lengths =
        DoubleStream.iterate(Prior.LONGEST, length -> length / 2).limit(LENGTHS).boxed().toList();
    List<Member> fits = new ArrayList<>();
    for (Progress part = progress; ; part = progress.silent()) {
      List<Prior> priors = lengths.stream().flatMap(l -> Prior.of(l, signed).stream()).toList();
      fits.addAll(parallel.map(priors.size(), part, n -> Member.of(models.apply(priors.get(n)))));
      Members members = weighed(fits);
      double last = lengths.get(lengths.size() - 1);
      if (members.best().model().prior().length() > last || last / 2 < SHORTEST) {
        return members;
      }
      lengths = List.of(last / 2);
    }
  }

  /** The root of the evidence counts, since no prior is exactly right. */
  private static double logWeight(Member fit) {
    return fit.logEvidence() / 2 + fit.model().prior().logOdds();
  }

  private static Members weighed(List<Member> fits) {
    List<Member> ranked =
        fits.stream()
            .filter(fit -> Double.isFinite(logWeight(fit)))
            .sorted(Comparator.comparingDouble(fit -> -logWeight(fit)))
            .toList();
    if (ranked.isEmpty()) {
      throw new InversionException("no smooth response follows this correlator");
    }
    double[] odds =
        ranked.stream()
            .mapToDouble(fit -> Math.exp(logWeight(fit) - logWeight(ranked.get(0))))
            .takeWhile(one -> one > Conventions.UNSEEN)
            .toArray();
    return new Members(
        ranked.subList(0, odds.length), Vectors.scaled(1 / Arrays.stream(odds).sum(), odds));
  }

  Member best() {
    return all.get(0);
  }

  /** The weighted mean of something that each fit has. */
  double[] mean(Function<Member, double[]> figure, Parallel parallel) {
    return Vectors.combine(
        weights,
        parallel
            .map(all.size(), Progress.none(), n -> figure.apply(all.get(n)))
            .toArray(double[][]::new));
  }

  /** The standard deviations about a mean: each fit's own, and its distance from that mean. */
  double[] deviations(double[] mean, Parallel parallel) {
    // Squares of the user's units could overflow.
    double unit = Math.max(Double.MIN_NORMAL, Vectors.largest(mean));
    double[] variances =
        mean(
            fit -> {
              double[] values = fit.values();
              double[] own = fit.deviations();
              Arrays.setAll(own, q -> Math.pow(Math.hypot(own[q], values[q] - mean[q]) / unit, 2));
              return own;
            },
            parallel);
    return Arrays.stream(variances).map(variance -> unit * Math.sqrt(variance)).toArray();
  }

  /** Each fit gives its share of the draws. */
  List<double[]> draws(Parallel parallel, Progress progress) {
    return parallel.map(
        Conventions.DRAWS,
        progress,
        n -> {
          double left = (n + 0.5) / Conventions.DRAWS;
          int index = 0;
          while (index < weights.length - 1 && left > weights[index]) {
            left -= weights[index++];
          }
          return all.get(index).draw(new Random(new SplittableRandom(n).nextLong()));
        });
  }
}
