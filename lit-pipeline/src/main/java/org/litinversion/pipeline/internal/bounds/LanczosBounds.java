package org.litinversion.pipeline.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.api.internal.formulas.Enclosure;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * The bounds that Lanczos coefficients put on the spectrum of the matrix that they came from. Their
 * moments confine G(z) to Weyl's disc, which bounds smooth weights well, and the strength below any
 * energy by the inequalities of Chebyshev, Markov and Stieltjes, which suit bins.
 */
final class LanczosBounds implements Bounding {
  /** L is taken along the contours on which the moments fix it to these shares. */
  private static final double[] PRECISIONS = {1e-6, 1e-3};

  /** No σ_I is less than this share of the range, which keeps the rows few. */
  private static final double NARROWEST = 1.0 / 80;

  private static final double GROWTH = 1.25;
  private static final int ROWS_PER_WIDTH = 3;

  /** Each Gauss-Radau rule costs the square of its steps. Fewer moments still give true bounds. */
  private static final int MOST_STEPS = 500;

  private final Spectrum run;
  private final ChainMoments moments;
  private final FeasibleSet set;

  private record Row(double sigmaR, double sigmaI, double value, double error) {}

  private LanczosBounds(Spectrum run, ChainMoments moments, FeasibleSet set) {
    this.run = run;
    this.moments = moments;
    this.set = set;
  }

  static LanczosBounds from(Problem problem, Spectrum run, Progress progress) {
    ChainMoments moments = ChainMoments.of(run);
    double lowest = run.lines().get(0).energy();
    Interval range = new Interval(Math.min(lowest, problem.threshold()), problem.span().to());
    List<Row> rows = new ArrayList<>();
    for (double precision : PRECISIONS) {
      for (double x = range.from();
          x < range.to();
          x += rows.get(rows.size() - 1).sigmaI / ROWS_PER_WIDTH) {
        progress.report(0);
        rows.add(narrowest(run, moments, x, range.length(), precision));
      }
    }
    double[] errors = rows.stream().mapToDouble(Row::error).toArray();
    Weighing known =
        Weighing.of(
                omega ->
                    rows.stream()
                        .mapToDouble(row -> Lorentzian.at(omega, row.sigmaR, row.sigmaI))
                        .toArray(),
                rows.stream().mapToDouble(Row::value).toArray(),
                errors)
            .followedBy(Weighings.exactTotal(run.total(), run.total()));
    // Levels below the threshold need not have converged, so they may lie anywhere there.
    double start = lowest < problem.threshold() ? Double.NEGATIVE_INFINITY : problem.threshold();
    double width = rows.stream().mapToDouble(Row::sigmaI).min().orElseThrow();
    FeasibleSet set =
        FeasibleSet.of(
            known,
            Support.of(start, range, width, List.of()),
            start,
            count -> Math.sqrt(errors.length + 1.0),
            progress);
    return new LanczosBounds(run, moments, set);
  }

  private static Row narrowest(
      Spectrum run, ChainMoments moments, double sigmaR, double length, double precision) {
    for (double sigmaI = NARROWEST * length; ; sigmaI *= GROWTH) {
      double value = Lorentz.ofSpectrum(run, new double[] {sigmaR}, sigmaI).value(0);
      double error =
          run.total() / (sigmaI * sigmaI * moments.christoffel(new Complex(sigmaR, sigmaI)));
      if (error < precision * value || sigmaI > length) {
        return new Row(sigmaR, sigmaI, value, Math.max(error, Weighings.FLOOR * value));
      }
    }
  }

  @Override
  public Bounds of(EnclosedWeight weight, Progress progress) {
    Bounds smooth =
        set.bounds(
            weight, set.fits() ? 1 : 2 * set.excess(), Bounds.Kind.TRUNCATED_MODEL, progress);
    Enclosure inside = inside(weight);
    // The strength in the range says little of a weight that vanishes somewhere in it.
    if (smooth.kind() == Bounds.Kind.NO_FIT || !(inside.width() < inside.size())) {
      return smooth;
    }
    int steps = Math.min(MOST_STEPS, run.size());
    Interval first = moments.below(weight.from(), steps);
    Interval last = moments.below(weight.to(), steps);
    double margin = ChainMoments.COPIES * run.total();
    double most = last.to() - first.from() + margin;
    Enclosure integral =
        inside.times(new Enclosure(Math.max(0, last.from() - first.to() - margin), most));
    // A line on an end of the range has the value there, which is zero on the edge of a bin.
    for (double end : new double[] {weight.from(), weight.to()}) {
      double value = Double.isFinite(end) ? weight.at(end) : 0;
      if (!(value * inside.lower() >= 0 && Math.abs(value) <= inside.size())) {
        integral = inside.hull(Enclosure.of(value)).times(new Enclosure(0, most)).hull(integral);
      }
    }
    return Ordered.of(
        Math.max(smooth.lower(), integral.lower()),
        Math.min(smooth.upper(), integral.upper()),
        Bounds.Kind.TRUNCATED_MODEL,
        smooth.reason());
  }

  /** The values of a weight strictly inside its range, wherever a line may lie. */
  private Enclosure inside(EnclosedWeight weight) {
    double[] edges = set.support().marking(weight.landmarks()).edges();
    return IntStream.range(1, edges.length)
        .filter(k -> edges[k - 1] > weight.from() && edges[k] < weight.to())
        .mapToObj(k -> weight.overCell(edges[k - 1], edges[k]).values())
        .reduce(Enclosure::hull)
        .orElse(Enclosure.of(0));
  }
}
