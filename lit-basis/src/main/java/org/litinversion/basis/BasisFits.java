package org.litinversion.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/** Least-squares fits of the first N functions of a family, with the levels and the poles. */
final class BasisFits {
  /** Weaker directions would need coefficients whose sum cancels to rounding. */
  private static final double CUTOFF = 1e-11;

  /** The slowest function of the scan has decayed within this many times the data's reach. */
  private static final double REACH = 1e6;

  /** N functions at given nonlinear parameters, with the norm of their weighted residual. */
  record Trial(int functions, double alpha1, double alpha2, double residual) {}

  /** A trial's response and lines. */
  record Expansion(Trial trial, Response response, List<Line> lines) {}

  private final WeightedData data;
  private final BasisFamily family;
  private final Levels levels;
  private final LeastSquares leastSquares;
  private final double threshold;
  private final Grid grid;
  private final List<double[]> fixed;

  private BasisFits(
      WeightedData data,
      BasisFamily family,
      Levels levels,
      LeastSquares leastSquares,
      double threshold,
      Grid grid,
      List<double[]> fixed) {
    this.data = data;
    this.family = family;
    this.levels = levels;
    this.leastSquares = leastSquares;
    this.threshold = threshold;
    this.grid = grid;
    this.fixed = fixed;
  }

  static BasisFits of(
      Problem problem, BasisFamily family, Levels levels, LeastSquares leastSquares) {
    WeightedData data = WeightedData.of(problem);
    double threshold = problem.threshold();
    Interval span = problem.span();
    double sigmaI = problem.transform().sigmaI();
    levels.check(span, sigmaI);
    double[] edges = Grid.edges(span, sigmaI, span.to() + REACH * span.length());
    Grid grid = Grid.panels(edges);
    List<double[]> fixed = new ArrayList<>();
    for (Response level : levels.all()) {
      fixed.add(data.columns(Grid.adaptedTo(level, edges), List.of(level))[0]);
    }
    Collections.addAll(fixed, data.poleColumns());
    return new BasisFits(data, family, levels, leastSquares, threshold, grid, fixed);
  }

  WeightedData data() {
    return data;
  }

  /** The fits of N = least … most functions, which share their columns. */
  List<Trial> trials(int least, int most, double alpha1, double alpha2) {
    double[][] columns = data.columns(grid, functions(most, alpha1, alpha2));
    return IntStream.rangeClosed(least, most)
        .mapToObj(n -> new Trial(n, alpha1, alpha2, fit(withFixed(columns, n)).residual()))
        .toList();
  }

  Expansion expand(Trial trial) {
    List<Response> functions = functions(trial.functions, trial.alpha1, trial.alpha2);
    double[][] columns = withFixed(data.columns(grid, functions), trial.functions);
    double[] coefficients = fit(columns).coefficients();
    Arrays.setAll(coefficients, k -> coefficients[k] / size(columns[k]));
    List<Response> all = Stream.concat(functions.stream(), levels.all().stream()).toList();
    Response response =
        omega -> {
          double sum = 0;
          for (int k = 0; k < all.size(); k++) {
            sum += coefficients[k] * all.get(k).at(omega);
          }
          return sum;
        };
    return new Expansion(trial, response, data.lines(coefficients));
  }

  private List<Response> functions(int count, double alpha1, double alpha2) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> family.function(n, alpha1, alpha2))
        .<Response>map(function -> omega -> function.at(omega - threshold))
        .toList();
  }

  private double[][] withFixed(double[][] columns, int count) {
    return Stream.concat(Arrays.stream(columns, 0, count), fixed.stream()).toArray(double[][]::new);
  }

  private LeastSquares.Fit fit(double[][] columns) {
    return leastSquares.fit(
        Arrays.stream(columns).map(c -> Vectors.scaled(1 / size(c), c)).toArray(double[][]::new),
        data.target(),
        CUTOFF);
  }

  private static double size(double[] column) {
    double largest = Vectors.largest(column);
    if (!Double.isFinite(largest)) {
      throw new InversionException("a basis function is not finite");
    }
    return largest < Double.MIN_NORMAL ? 1 : largest;
  }
}
