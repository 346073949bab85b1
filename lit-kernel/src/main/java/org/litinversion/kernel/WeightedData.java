package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A problem as linear least squares: Σ_k strength_k · column(ω_k) ≈ target, where every row has
 * independent noise of size 1. A ripple comes on top of that and may be far larger, so judge a fit
 * by {@link #expectedResidual}. Known lines are subtracted, dense data are compressed, and several
 * widths, any kernel, any kind of data, a real part, a covariance and a known total are built in. A
 * method that fits this supports them all.
 */
public final class WeightedData {
  private final ErrorModel errorModel;
  private final List<Double> poles;
  private final Weighing rows;
  private final double[] target;
  private final double dataNorm;

  private WeightedData(
      ErrorModel errorModel, List<Double> poles, Weighing rows, double[] target, double dataNorm) {
    this.errorModel = errorModel;
    this.poles = poles;
    this.rows = rows;
    this.target = target;
    this.dataNorm = dataNorm;
  }

  /** Weighs the problem's data by their stated or estimated errors. */
  public static WeightedData of(Problem problem) {
    Weighings weighings = Weighings.of(problem);
    Weighing data = weighings.forLeastSquares();
    Weighing all = weighings.totalBeside(data).map(data::followedBy).orElse(data);
    return new WeightedData(
        ErrorModel.of(weighings.rows()),
        problem.poles(),
        all,
        all.target(),
        Vectors.norm(data.target()));
  }

  /** The errors behind the weights. */
  public ErrorModel errorModel() {
    return errorModel;
  }

  /** The number of rows. */
  public int size() {
    return target.length;
  }

  /** The weighted data. */
  public double[] target() {
    return target.clone();
  }

  /** The weighted transform of a line of strength 1. */
  public double[] column(double omega) {
    return rows.column(omega);
  }

  /** The columns of the problem's poles. */
  public double[][] poleColumns() {
    return poles.stream().map(this::column).toArray(double[][]::new);
  }

  /** The problem's poles, with the last entries of a vector as their strengths. */
  public List<Line> lines(double[] strengths) {
    int first = strengths.length - poles.size();
    return IntStream.range(0, poles.size())
        .mapToObj(k -> Line.of(poles.get(k), strengths[first + k]))
        .toList();
  }

  /** The weighted transforms of functions, each integrated on the grid. */
  public double[][] columns(Grid grid, List<? extends Response> functions) {
    double[][] columns = new double[functions.size()][size()];
    // Panel by panel, so that the kernel is never held whole.
    for (int first = 0; first < grid.size(); first += Legendre.PANEL_NODES) {
      int start = first;
      double[][] kernel = new double[Math.min(Legendre.PANEL_NODES, grid.size() - first)][];
      Arrays.setAll(kernel, j -> column(grid.node(start + j)));
      double[] strengths = new double[kernel.length];
      for (int k = 0; k < columns.length; k++) {
        Response function = functions.get(k);
        for (int j = 0; j < strengths.length; j++) {
          strengths[j] = grid.weight(first + j) * function.at(grid.node(first + j));
        }
        Vectors.addCombination(columns[k], strengths, kernel);
      }
    }
    return columns;
  }

  /** The norm of a weighted residual, as a share of the data's. */
  public double misfit(double residual) {
    return residual / dataNorm;
  }

  /** The norm of the residual that the true response is expected to leave, any ripple included. */
  public double expectedResidual() {
    InputError error = errorModel.summary();
    return error.kind() == InputError.Kind.RIPPLE
        ? Math.max(Math.sqrt(size()), error.size() * dataNorm)
        : Math.sqrt(size());
  }
}
