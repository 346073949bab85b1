package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The data and the kernel, projected on the few directions in which a transform can vary, strongest
 * first. They are scaled so that noise levels are relative to the root mean square of the data.
 */
public final class ProjectedData {
  /** The lowest noise level: above rounding in the fit, and just above the kernel's least error. */
  private static final double FLOOR = 1.2e-12;

  /** A direction is dropped if no transform has more than this share of the noise level in it. */
  private static final double NEGLIGIBLE = 0.01;

  /** Kernels d apart interpolate those between them to exp(−π/d); 2 in place of π is a margin. */
  private static final double INTERPOLATING = 2;

  /** The row of a known total weighs this much more than all the data, so that it holds. */
  private static final double TOTAL_WEIGHT = 30;

  /** Beside a covariance, white noise of this share of its weakest pattern changes nothing. */
  private static final double BESIDE_COVARIANCE = 0.3;

  private final WhitenedRows rows;
  private final ResponseModel model;
  private final double[] nodes;
  private final ResponseModel.Point[] points;
  private final GramSchmidt directions;
  private final double scale;
  private final double lowestLevel;
  private final int totalRows;
  private final double totalWeight;
  private final double[] target;
  private final double[][] columns;
  private final double[][] patterns;
  private final double[] lineUnits;
  private final double unexplained;

  public ProjectedData(Problem problem, Units units, Progress progress) {
    rows = new WhitenedRows(problem, units);
    double[] data = rows.target();
    if (Vectors.norm(data) == 0) {
      throw new InvalidInputException(
          "nothing is left of the transform once the known lines are subtracted");
    }
    List<double[]> covariance =
        ErrorModel.of(problem).patterns().stream()
            .flatMap(Arrays::stream)
            .map(rows::weigh)
            .toList();
    double white =
        covariance.stream()
            .mapToDouble(one -> BESIDE_COVARIANCE * Vectors.norm(one))
            .min()
            .orElse(1);
    double root = Math.sqrt(rows.size());
    scale = root / Vectors.norm(data);
    lowestLevel = Math.max(FLOOR, scale * white);

    SplineBasis basis = new SplineBasis(units.x(problem.span().to()), precision());
    model = new ResponseModel(basis, problem.thresholdExponent(), problem.signed());
    Grid rule = basis.quadrature(precision());
    nodes = rule.nodes();
    points = Arrays.stream(nodes).mapToObj(model::at).toArray(ResponseModel.Point[]::new);
    double[][] kernel =
        DoubleStream.concat(Arrays.stream(nodes), problem.poles().stream().mapToDouble(units::x))
            .mapToObj(rows::column)
            .toArray(double[][]::new);
    double tolerance = NEGLIGIBLE * precision();
    directions = GramSchmidt.pivoted(thinned(kernel, tolerance), tolerance, progress);

    totalRows = problem.total().isPresent() ? 1 : 0;
    double known = problem.knownLines().stream().mapToDouble(Line::strength).sum();
    double total = (problem.total().orElse(0) - known) / units.strength();
    totalWeight = TOTAL_WEIGHT * root / Math.max(1, Math.abs(total));
    target = projected(data, 1, total);
    unexplained = scale * directions.removeFrom(data);
    patterns = covariance.stream().map(one -> projected(one, 1, 0)).toArray(double[][]::new);

    // The unit of a line's prior is the strength that would alone fill the data.
    lineUnits = new double[problem.poles().size()];
    for (int k = 0; k < lineUnits.length; k++) {
      if (Vectors.norm(kernel[nodes.length + k]) < Math.ulp(1.0)) {
        throw new InvalidInputException(
            "the data do not see the pole at " + problem.poles().get(k) + "; leave it out");
      }
    }
    Arrays.setAll(
        lineUnits,
        k -> Constants.SIZE_SPREAD * root / (scale * Vectors.norm(kernel[nodes.length + k])));
    columns = new double[kernel.length][];
    for (int j = 0; j < columns.length; j++) {
      double strength = j < nodes.length ? rule.weight(j) : lineUnits[j - nodes.length];
      columns[j] = projected(kernel[j], strength, strength);
    }
  }

  /** Leaves out the nodes whose columns their neighbours interpolate to within the tolerance. */
  private double[][] thinned(double[][] kernel, double tolerance) {
    double spacing = INTERPOLATING / -Math.log(tolerance);
    List<double[]> kept = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < kernel.length; j++) {
      if (j + 1 >= nodes.length) {
        kept.add(kernel[j]);
      } else if (nodes[j + 1] - last > spacing) {
        kept.add(kernel[j]);
        last = nodes[j];
      }
    }
    return kept.toArray(double[][]::new);
  }

  /** Whitened rows times a factor, after the row of a known total, which holds their strength. */
  private double[] projected(double[] vector, double factor, double strength) {
    double[] projected = new double[totalRows + directions.size()];
    Arrays.fill(projected, 0, totalRows, totalWeight * strength);
    double[] coordinates = Vectors.scaled(scale * factor, directions.project(vector));
    System.arraycopy(coordinates, 0, projected, totalRows, coordinates.length);
    return projected;
  }

  public ResponseModel model() {
    return model;
  }

  /** The lowest noise level, but no more than 1. */
  public double precision() {
    return Math.min(1, lowestLevel);
  }

  /** The strength of each fitted line whose coefficient is 1. */
  public double[] lineUnits() {
    return lineUnits.clone();
  }

  /** The x of the quadrature's nodes; not a copy. */
  double[] nodes() {
    return nodes;
  }

  /** The model at those nodes; not a copy. */
  ResponseModel.Point[] points() {
    return points;
  }

  double lowestLevel() {
    return lowestLevel;
  }

  /** Not a copy. */
  double[] target() {
    return target;
  }

  /** One for each node, times its weight, and then one for each line; not a copy. */
  double[][] columns() {
    return columns;
  }

  /** The columns of the terms of a channel that opens at some x. */
  double[][] columns(ChannelOpening opening, double position) {
    int size = rows.size();
    DoubleFunction<double[]> withStrength =
        x -> {
          double[] column = Arrays.copyOf(rows.column(x), size + 1);
          column[size] = 1;
          return column;
        };
    return Arrays.stream(opening.transforms(position, withStrength))
        .map(column -> projected(Arrays.copyOf(column, size), 1, column[size]))
        .toArray(double[][]::new);
  }

  /** The problem with white noise of some level, on top of any covariance. */
  ForwardModel at(double level, Optional<ChannelOpening> opening) {
    int kept = directions.size();
    while (kept > 1 && directions.length(kept - 1) < NEGLIGIBLE * level) {
      kept--;
    }
    int size = totalRows + kept;
    UnaryOperator<double[]> cut = vector -> Vectors.scaled(1 / level, Arrays.copyOf(vector, size));
    if (patterns.length == 0) {
      double dropped = Vectors.norm(Arrays.copyOfRange(target, size, target.length));
      return new ForwardModel(this, opening, level, cut, Math.hypot(unexplained, dropped) / level);
    }
    Posterior covariance =
        new Posterior(
            ForwardModel.transposed(Arrays.stream(patterns).map(cut).toArray(double[][]::new)));
    return new ForwardModel(this, opening, level, one -> covariance.standardise(cut.apply(one)), 0);
  }

  /** The root mean square over all rows of a residual with this length. */
  double perRow(double length) {
    return length / Math.sqrt(rows.size());
  }

  /** The same of a residual in these directions, with the part of the data outside them. */
  double misfit(double[] residual) {
    return perRow(Math.hypot(unexplained, Vectors.norm(residual)));
  }
}
