package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.RealRows;
import org.litinversion.kernel.internal.errors.RowCompression;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A problem as linear least squares: Σ_k strength_k · column(ω_k) ≈ target, where every row has an
 * independent error of size 1. Known lines are subtracted, dense data are compressed, and several
 * widths, any kernel, a real part, a covariance and a known total are built in. A method that fits
 * this supports them all.
 */
public final class WeightedData {
  /** The row of a known total weighs this much more than all the data, so that it holds. */
  private static final double TOTAL_WEIGHT = 30;

  private final ErrorModel errorModel;
  private final List<Double> poles;
  private final Transform rows;
  private final Optional<RealRows> real;
  private final UnaryOperator<double[]> whiten;
  private final double totalWeight;
  private final double[] target;
  private final double dataNorm;

  private WeightedData(Problem problem) {
    errorModel = ErrorModel.of(problem);
    poles = problem.poles();
    Transform data = problem.withoutKnownLines();
    Optional<Covariance> covariance = errorModel.covariance();
    rows = covariance.isPresent() ? data : RowCompression.of(data.withErrors(errorModel.errors()));
    real = RealRows.of(problem, errorModel.errors());
    double[] errors = rows.errors().orElseThrow();
    whiten = covariance.isPresent() ? covariance.get()::whiten : values -> divide(values, errors);
    double[] imaginary = whiten.apply(rows.values());
    double[] values = real.map(more -> more.appendTarget(imaginary)).orElse(imaginary);
    dataNorm = Vectors.norm(values);
    if (dataNorm == 0) {
      throw new InvalidInputException(
          "nothing is left of the transform once the known lines are subtracted");
    }
    if (problem.total().isPresent()) {
      // The least strength that could give these data.
      double strength = Vectors.largest(problem.transform().values()) / KernelShape.peak(data);
      totalWeight =
          TOTAL_WEIGHT * dataNorm / Math.max(strength, Math.abs(problem.total().getAsDouble()));
      target = Arrays.copyOf(values, values.length + 1);
      target[values.length] =
          totalWeight
              * (problem.total().getAsDouble()
                  - problem.knownLines().stream().mapToDouble(Line::strength).sum());
    } else {
      totalWeight = 0;
      target = values;
    }
  }

  private static double[] divide(double[] values, double[] errors) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= errors[i];
    }
    return values;
  }

  /** Weighs the problem's data by their stated or estimated errors. */
  public static WeightedData of(Problem problem) {
    return new WeightedData(problem);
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
    double[] values = whiten.apply(KernelShape.column(rows, omega));
    if (real.isPresent()) {
      values = real.get().appendLine(values, omega, 1);
    }
    if (totalWeight > 0) {
      values = Arrays.copyOf(values, target.length);
      values[target.length - 1] = totalWeight;
    }
    return values;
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
