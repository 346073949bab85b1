package org.litinversion.kernel.internal.truth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.Folding;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.linear.Vectors;

/** What a result should give, and its relative error. Scores and figures both take them here. */
public final class Truths {
  /** Below this share of its maximum the response is not seen in a plot. */
  private static final double MATTERS = 0.01;

  /** What a panel, or the rest of the tail, may miss of a fold. Solved truths are no better. */
  private static final double PRECISION = 1e-8;

  /** Sixteen nodes integrate a Lorentzian to that precision over this many half-widths. */
  private static final double PANEL = 2;

  /** A Gaussian has ended after this many widths. */
  private static final double REACH = 8;

  /** Even a Lorentzian over a flat response has faded after so many. */
  private static final int MOST_DOUBLINGS = 30;

  private Truths() {}

  /** The truth at some ascending energies, folded with the result's resolution if it states one. */
  public static double[] alike(Result result, Response truth, double[] omega) {
    return result
        .solution()
        .resolution()
        .map(resolution -> folded(truth, resolution, result.problem().threshold(), omega))
        .orElseGet(() -> truth.at(omega));
  }

  /** One rule serves all energies, since a value of the truth may cost milliseconds. */
  private static double[] folded(
      Response truth, Resolution resolution, double threshold, double[] omega) {
    double[] shown = Arrays.stream(omega).filter(x -> x >= threshold).toArray();
    if (shown.length == 0) {
      return new double[omega.length];
    }
    double last = shown[shown.length - 1];
    var widths = Arrays.stream(shown).map(resolution::width).summaryStatistics();
    Interval near = new Interval(threshold, last + REACH * widths.getMax());
    double step = PANEL * widths.getMin();
    double end = end(truth, resolution.at(last), near, step);
    Grid rule = Grid.panels(Refinement.edges(truth, Grid.edges(near, step, end), PRECISION));
    Response fold =
        new Folding(resolution)
            .ofLines(
                IntStream.range(0, rule.size())
                    .mapToObj(i -> Line.of(rule.node(i), rule.weight(i) * truth.at(rule.node(i))))
                    .toList());
    return Arrays.stream(omega).map(x -> x < threshold ? 0 : fold.at(x)).toArray();
  }

  /** Where the tail no longer counts at the last energy. */
  private static double end(Response truth, Response function, Interval near, double step) {
    Response product = x -> Math.abs(function.at(x) * truth.at(x));
    double sum = Grid.panels(Grid.edges(near, step, near.to())).integrate(product);
    double length = near.length();
    for (int k = 0; k < MOST_DOUBLINGS; k++) {
      double more = Grid.panels(near.from() + length, near.from() + 2 * length).integrate(product);
      if (more <= PRECISION * sum) {
        break;
      }
      sum += more;
      length *= 2;
    }
    return near.from() + length;
  }

  /** The indices at which the truth is above 1% of its maximum. */
  public static int[] mattering(double[] truth) {
    double least = MATTERS * Vectors.largest(truth);
    return IntStream.range(0, truth.length).filter(i -> Math.abs(truth[i]) > least).toArray();
  }

  /** R/R_true − 1 where the truth {@linkplain #mattering matters}, and NaN elsewhere. */
  public static double[] relativeErrors(double[] found, double[] truth) {
    double[] errors = new double[truth.length];
    Arrays.fill(errors, Double.NaN);
    for (int i : mattering(truth)) {
      errors[i] = found[i] / truth[i] - 1;
    }
    return errors;
  }
}
