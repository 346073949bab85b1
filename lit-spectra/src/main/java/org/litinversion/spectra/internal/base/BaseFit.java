package org.litinversion.spectra.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Curve;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.curves.Interpolants;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The account of a spectrum that cannot fail badly. ln R is a Gaussian process, fitted to the
 * lines' low moments. Several textures of R and several errors of the lines are averaged by their
 * evidence, so the band is wide where the lines say little.
 */
public final class BaseFit {
  /** From lines in bunches, as several channels make them, to beyond those of an even comb. */
  private static final double[] ONSETS = {0.12, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8};

  /** From a converged basis to one that is cut at a few quanta. */
  private static final double[] SHIFTS = {0.03, 0.08, 0.2};

  /** The log evidence is divided by this, since the error of a quadrature is not truly random. */
  private static final double TEMPERATURE = 2;

  private record Weighted(LogFit fit, double logOdds) {}

  private BaseFit() {}

  /**
   * The response of ascending lines at some values of k = √x. Lines of each sign are fitted apart.
   */
  public static Estimate of(
      List<Line> lines, OptionalDouble exponent, double[] k, Parallel parallel, Progress progress) {
    IntFunction<Estimate> part =
        sign -> {
          List<Line> some =
              lines.stream().filter(l -> l.energy() > 0 && sign * l.strength() > 0).toList();
          return some.isEmpty()
              ? new Estimate(new double[k.length], List.of())
              : of(Angles.of(some), exponent, k, parallel, progress.silent());
        };
    return part.apply(1).less(part.apply(-1));
  }

  private static Estimate of(
      Angles lines, OptionalDouble exponent, double[] k, Parallel parallel, Progress progress) {
    MomentRows rows = MomentRows.of(lines);
    Trend trend = new Trend(lines.typical(), exponent);
    double[] logs = atNodes(lines, trend::log);
    double total =
        IntStream.range(0, logs.length).mapToDouble(q -> rows.weight(q) * Math.exp(logs[q])).sum();
    Arrays.setAll(logs, q -> logs[q] - Math.log(total));
    List<List<MomentRows.Whitened>> flaws =
        parallel.map(
            SHIFTS.length,
            progress,
            s ->
                Arrays.stream(ONSETS)
                    .mapToObj(onset -> rows.under(new MomentRows.Flaw(onset, SHIFTS[s])))
                    .toList());
    List<double[]> freedoms = trend.freedoms().stream().map(f -> atNodes(lines, f)).toList();
    List<Weighted> fits =
        parallel
            .map(
                Texture.ALL.size(),
                progress,
                n -> fits(Texture.ALL.get(n), logs, freedoms, flaws, lines.gap()))
            .stream()
            .flatMap(List::stream)
            .toList();
    return average(fits, lines, trend, k, parallel);
  }

  private static double[] atNodes(Angles lines, Response ofK) {
    return IntStream.range(0, MomentRows.NODES)
        .mapToDouble(q -> ofK.at(lines.k(MomentRows.node(q))))
        .toArray();
  }

  /** Each fit starts from the one before, which trusted the lines less. */
  private static List<Weighted> fits(
      Texture texture,
      double[] trend,
      List<double[]> freedoms,
      List<List<MomentRows.Whitened>> flaws,
      double gap) {
    double[][] shapes =
        Stream.concat(texture.waves().stream(), freedoms.stream()).toArray(double[][]::new);
    List<Weighted> fits = new ArrayList<>();
    for (List<MomentRows.Whitened> series : flaws) {
      double[] start = new double[shapes.length];
      for (MomentRows.Whitened rows : series) {
        LogFit fit = LogFit.of(new LogFit.Model(trend, shapes, rows), start);
        fits.add(new Weighted(fit, fit.logEvidence() / TEMPERATURE + texture.logOdds(gap)));
        start = fit.coefficients();
      }
    }
    return fits;
  }

  private static Estimate average(
      List<Weighted> all, Angles lines, Trend trend, double[] k, Parallel parallel) {
    double best = all.stream().mapToDouble(Weighted::logOdds).max().orElseThrow();
    List<Weighted> fits =
        all.stream().filter(one -> one.logOdds - best > Math.log(Conventions.UNSEEN)).toList();
    double[] odds = fits.stream().mapToDouble(one -> Math.exp(one.logOdds - best)).toArray();
    double[] weights = Vectors.scaled(1 / Arrays.stream(odds).sum(), odds);
    double[] mean =
        Vectors.combine(weights, fits.stream().map(f -> f.fit.values()).toArray(double[][]::new));
    // Relative to the mean, which makes it smooth enough to interpolate.
    double[][] covariance = new double[mean.length][mean.length];
    List<double[][]> owns =
        parallel.map(fits.size(), Progress.none(), n -> fits.get(n).fit.covariance());
    for (int n = 0; n < weights.length; n++) {
      double[] values = fits.get(n).fit.values();
      double[] ratio = new double[mean.length];
      Arrays.setAll(ratio, q -> values[q] / mean[q]);
      double[][] own = owns.get(n);
      for (int a = 0; a < mean.length; a++) {
        for (int b = 0; b < mean.length; b++) {
          covariance[a][b] +=
              weights[n] * (ratio[a] * ratio[b] * own[a][b] + (ratio[a] - 1) * (ratio[b] - 1));
        }
      }
    }
    double[] t = IntStream.range(0, mean.length).mapToDouble(MomentRows::node).toArray();
    double[] logs = atNodes(lines, trend::log);
    Arrays.setAll(logs, q -> Math.log(lines.total() * mean[q]) - logs[q]);
    Response rest = Interpolants.spline(t, logs);
    double[] places =
        Arrays.stream(k)
            .map(at -> Math.max(t[0], Math.min(t[t.length - 1], lines.t(at))))
            .toArray();
    double[] response = new double[k.length];
    Arrays.setAll(response, i -> Math.exp(trend.log(k[i]) + rest.at(places[i])));
    Eigensystem system = Eigensystem.of(covariance);
    List<double[]> modes = new ArrayList<>();
    for (int n = 0; n < t.length; n++) {
      if (system.values[n] > Conventions.UNSEEN * Conventions.UNSEEN) {
        double[] mode =
            Curve.of(t, Vectors.scaled(Math.sqrt(system.values[n]), system.vectors[n])).at(places);
        Arrays.setAll(mode, i -> mode[i] * response[i]);
        modes.add(mode);
      }
    }
    return new Estimate(response, modes);
  }
}
