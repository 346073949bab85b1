package org.litinversion.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/** Least-squares fits of wavelet sets, a constant and the poles to one problem. */
final class WaveletFits {
  /** Directions this much weaker than the input's relative error hold nothing but that error. */
  private static final double CUTOFF = 1e-2;

  /** The columns are no more precise than this, relative to L. */
  private static final double ROUNDING = 1e-12;

  /** Beyond this many times the data's reach, a constant adds under 1e-16 to L. */
  private static final double INFINITY = 1e16;

  /** A set at one α, with the norm of its weighted residual. */
  record Trial(WaveletSet set, double alpha, double residual) {}

  /** A trial's response and lines. */
  record Expansion(Trial trial, Response response, List<Line> lines) {}

  private final WeightedData data;
  private final Problem problem;
  private final Interval range;
  private final LeastSquares leastSquares;
  private final double[][] fixed;
  private final double[] fixedScales;

  private WaveletFits(
      WeightedData data,
      Problem problem,
      Interval range,
      LeastSquares leastSquares,
      double[][] fixed,
      double[] fixedScales) {
    this.data = data;
    this.problem = problem;
    this.range = range;
    this.leastSquares = leastSquares;
    this.fixed = fixed;
    this.fixedScales = fixedScales;
  }

  static WaveletFits of(Problem problem, Interval range, LeastSquares leastSquares) {
    WeightedData data = WeightedData.of(problem);
    Interval span = problem.span();
    double sigmaI = problem.transform().sigmaI();
    Grid all = Grid.panels(Grid.edges(span, sigmaI, span.to() + INFINITY * span.length()));
    double[] constant = data.columns(all, List.<Response>of(omega -> 1))[0];
    double[][] fixed =
        Stream.concat(Stream.of(constant), Arrays.stream(data.poleColumns()))
            .toArray(double[][]::new);
    // A line of strength σ_I weighs about as much as a hat, in any unit.
    double[] fixedScales =
        IntStream.range(0, fixed.length).mapToDouble(k -> k == 0 ? 1 : sigmaI).toArray();
    Arrays.setAll(fixed, k -> Vectors.scaled(fixedScales[k], fixed[k]));
    return new WaveletFits(data, problem, range, leastSquares, fixed, fixedScales);
  }

  WeightedData data() {
    return data;
  }

  /** The residual below which fits differ by rounding alone. */
  double rounding() {
    return ROUNDING / data.misfit(1);
  }

  /** Fits sets at one α. They share the columns of the scales that they have in common. */
  List<Trial> trials(List<WaveletSet> sets, double alpha, Progress progress) {
    Map<Hats, double[][]> blocks = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (WaveletSet set : sets) {
      progress.report(0);
      trials.add(new Trial(set, alpha, fit(set, alpha, blocks).residual()));
    }
    return trials;
  }

  Expansion expand(WaveletSet set, double alpha) {
    LeastSquares.Fit fit = fit(set, alpha, new HashMap<>());
    double[] coefficients = fit.coefficients();
    int size = set.size();
    for (int k = 0; k < fixed.length; k++) {
      coefficients[size + k] *= fixedScales[k];
    }
    List<Hats> scales = set.scales(range, alpha);
    Response response =
        omega -> {
          double sum = coefficients[size];
          int offset = 0;
          for (Hats hats : scales) {
            sum += hats.sum(coefficients, offset, omega);
            offset += hats.count();
          }
          return sum;
        };
    return new Expansion(new Trial(set, alpha, fit.residual()), response, data.lines(coefficients));
  }

  private LeastSquares.Fit fit(WaveletSet set, double alpha, Map<Hats, double[][]> blocks) {
    List<double[]> columns = new ArrayList<>();
    for (Hats hats : set.scales(range, alpha)) {
      Collections.addAll(
          columns,
          blocks.computeIfAbsent(
              hats, h -> h.columns(data, problem.transform().sigmaI(), problem.span().to())));
    }
    Collections.addAll(columns, fixed);
    return leastSquares.fit(
        columns.toArray(double[][]::new),
        data.target(),
        CUTOFF * data.misfit(Math.sqrt(data.size())));
  }
}
