package org.litinversion.kernel.mesh;

import java.util.Arrays;
import java.util.stream.Stream;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A problem's response as Σ c_k φ_k, and the problem as least squares in the c_k and the strengths
 * of its poles. φ_k is a B-spline on a graded mesh, times the threshold factor (x/(x + σ))^P, where
 * σ is the resolution at the threshold. Each c_k has the unit of strength, so poles need no scale
 * of their own. Immutable.
 */
public final class Expansion {
  /** The columns are as precise as the most precise data. */
  private static final double PRECISION = 1e-13;

  private final Problem problem;
  private final Splines splines;
  private final Grid grid;
  private final Response envelope;
  private final double[] scales;

  private Expansion(
      Problem problem, Splines splines, Grid grid, Response envelope, double[] scales) {
    this.problem = problem;
    this.splines = splines;
    this.grid = grid;
    this.envelope = envelope;
    this.scales = scales;
  }

  /** Splines of a degree, divided by the span, with this many intervals over the data. */
  public static Expansion of(Problem problem, int degree, int intervals) {
    Mesh mesh = Mesh.graded(problem.span(), intervals);
    Scales lengths = Scales.of(problem);
    double onset = lengths.onset();
    // Splines in √x can rise as x^½, x or x^(3/2) on their own.
    double power = problem.thresholdExponent().orElse(0);
    double[] scales = new double[mesh.intervals()];
    Arrays.fill(scales, 1 / problem.span().length());
    return new Expansion(
        problem,
        new Splines(mesh, degree),
        mesh.quadrature(lengths::at, lengths.end(), PRECISION),
        omega ->
            Math.pow((omega - problem.threshold()) / (omega - problem.threshold() + onset), power),
        scales);
  }

  /** Every φ_k multiplied by a positive function without a unit. */
  public Expansion times(Response factor) {
    return new Expansion(problem, splines, grid, x -> envelope.at(x) * factor.at(x), scales);
  }

  /** Every φ_k scaled to the area 1, so that c_k is the strength that it holds. */
  public Expansion withUnitAreas() {
    double[] inverse = Arrays.stream(shares(envelope)).map(area -> 1 / area).toArray();
    return new Expansion(problem, splines, grid, envelope, inverse);
  }

  /** Every φ_k scaled so that Σ c_k² is about the span times ∫R², as a least norm needs it. */
  public Expansion withUnitNorms() {
    double[] inverse =
        Arrays.stream(shares(x -> Math.pow(envelope.at(x), 2)))
            .map(square -> 1 / Math.sqrt(square) / Math.sqrt(problem.span().length()))
            .toArray();
    return new Expansion(problem, splines, grid, envelope, inverse);
  }

  /** The number of functions. */
  public int size() {
    return scales.length;
  }

  /** The factor that all φ_k share. */
  public Response envelope() {
    return envelope;
  }

  /** A function's integral, shared out among the bare splines. */
  public double[] shares(Response function) {
    double[] sums = new double[splines.size()];
    double[] values = new double[splines.degree() + 1];
    for (int q = 0; q < grid.size(); q++) {
      int first = splines.evaluate(grid.node(q), values);
      double amount = grid.weight(q) * function.at(grid.node(q));
      for (int k = 0; k < values.length; k++) {
        sums[first + k] += amount * values[k];
      }
    }
    return Arrays.copyOf(sums, size());
  }

  /** The weighted transform of each φ_k, and then of each pole. */
  public double[][] columns(WeightedData data, Progress progress) {
    double[][] columns = new double[size()][data.size()];
    double[] values = new double[splines.degree() + 1];
    for (int q = 0; q < grid.size(); q++) {
      progress.report((double) q / grid.size());
      int first = splines.evaluate(grid.node(q), values);
      double amount = grid.weight(q) * envelope.at(grid.node(q));
      double[] kernel = data.column(grid.node(q));
      for (int k = first; k < Math.min(size(), first + values.length); k++) {
        Vectors.addScaled(columns[k], amount * scales[k] * values[k - first], kernel);
      }
    }
    return Stream.of(columns, data.poleColumns()).flatMap(Arrays::stream).toArray(double[][]::new);
  }

  /** Σ c_k φ_k, with the leading unknowns as the c_k. */
  public Response response(double[] unknowns) {
    double[] heights = new double[splines.size()];
    Arrays.setAll(heights, k -> k < size() ? unknowns[k] * scales[k] : 0);
    double end = splines.mesh().end();
    double last = Scales.of(problem).end();
    return omega -> {
      if (omega < problem.threshold() || omega >= end || omega > last) {
        return 0;
      }
      double[] values = new double[splines.degree() + 1];
      int first = splines.evaluate(omega, values);
      double sum = 0;
      for (int k = 0; k < values.length; k++) {
        sum += heights[first + k] * values[k];
      }
      return envelope.at(omega) * sum;
    };
  }

  /** The solution with one unknown for each of the {@link #columns}. */
  public Solution solution(WeightedData data, double[] unknowns) {
    return Solution.of(response(unknowns), problem.covered())
        .endingAt(Math.min(splines.mesh().end(), Scales.of(problem).end()))
        .withLines(data.lines(unknowns))
        .withInputError(data.errorModel().summary());
  }
}
