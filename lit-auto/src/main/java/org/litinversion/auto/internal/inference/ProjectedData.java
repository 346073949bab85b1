package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.ChannelOpening;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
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

  /** Beside a covariance, white noise of this share of its weakest pattern changes nothing. */
  private static final double BESIDE_COVARIANCE = 0.3;

  private final Projection projection;
  private final Nodes nodes;
  private final double lowestLevel;
  private final double[] target;
  private final double[][] patterns;
  private final double unexplained;

  /**
   * What a fit can vary.
   *
   * @param x the quadrature's nodes
   * @param points the model there
   * @param lineUnits the strength of each fitted line whose coefficient is 1
   * @param columns one for each node, times its weight, and then one for each line
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Nodes(
      ResponseModel model,
      double[] x,
      ResponseModel.Point[] points,
      double[] lineUnits,
      double[][] columns) {}

  private ProjectedData(
      Projection projection,
      Nodes nodes,
      double lowestLevel,
      double[] target,
      double[][] patterns,
      double unexplained) {
    this.projection = projection;
    this.nodes = nodes;
    this.lowestLevel = lowestLevel;
    this.target = target;
    this.patterns = patterns;
    this.unexplained = unexplained;
  }

  public static ProjectedData of(Problem problem, Units units, Progress progress) {
    Weighings weighings = Weighings.of(problem);
    Weighing rows = weighings.forLikelihood(Constants.RIPPLE_AS_NOISE);
    double[] data = rows.target();
    List<double[]> covariance = weighings.patterns().stream().map(rows::whiten).toList();
    double white =
        covariance.stream()
            .mapToDouble(one -> BESIDE_COVARIANCE * Vectors.norm(one))
            .min()
            .orElse(1);
    double scale = Math.sqrt(data.length) / Vectors.norm(data);
    double lowestLevel = Math.max(FLOOR, scale * white);
    double precision = Math.min(1, lowestLevel);
    SplineBasis basis =
        SplineBasis.of(units.x(problem.span().to()), units.scales().widths(), precision);
    Grid rule = basis.quadrature(units::resolution, units.x(units.scales().end()), precision);
    double[] x =
        DoubleStream.concat(
                Arrays.stream(rule.nodes()), problem.poles().stream().mapToDouble(units::x))
            .toArray();
    double[][] kernel =
        Arrays.stream(x).mapToObj(at -> rows.column(units.omega(at))).toArray(double[][]::new);
    double tolerance = NEGLIGIBLE * precision;
    GramSchmidt directions =
        GramSchmidt.pivoted(thinned(kernel, rule, units, tolerance), tolerance, progress);
    Projection projection =
        new Projection(
            rows,
            data.length,
            weighings.totalBeside(rows).map(total -> total.perStrength(units.strength())),
            units,
            directions,
            scale);
    double[] lineUnits = new double[problem.poles().size()];
    double[][] columns = new double[kernel.length][];
    for (int j = 0; j < columns.length; j++) {
      int line = j - rule.size();
      if (line >= 0) {
        lineUnits[line] = lineUnit(problem.poles().get(line), kernel[j], projection);
      }
      columns[j] = projection.line(line < 0 ? rule.weight(j) : lineUnits[line], x[j], kernel[j]);
    }
    ResponseModel model = new ResponseModel(basis, problem.thresholdExponent(), problem.signed());
    return new ProjectedData(
        projection,
        new Nodes(
            model,
            rule.nodes(),
            Arrays.stream(rule.nodes()).mapToObj(model::at).toArray(ResponseModel.Point[]::new),
            lineUnits,
            columns),
        lowestLevel,
        projection.target(),
        covariance.stream().map(projection::error).toArray(double[][]::new),
        scale * directions.removeFrom(data));
  }

  /** The unit of a line's prior is the strength that would alone fill the data. */
  private static double lineUnit(double energy, double[] column, Projection projection) {
    double seen = Vectors.norm(column);
    if (seen < Math.ulp(1.0)) {
      throw new InvalidInputException(
          "the data do not see the pole at " + energy + "; leave it out");
    }
    return Constants.SIZE_SPREAD * Math.sqrt(projection.count()) / (projection.scale() * seen);
  }

  /** Leaves out the nodes whose columns their neighbours interpolate to within the tolerance. */
  private static double[][] thinned(double[][] kernel, Grid rule, Units units, double tolerance) {
    double spacing = INTERPOLATING / -Math.log(tolerance);
    List<double[]> kept = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < kernel.length; j++) {
      if (j + 1 >= rule.size()) {
        kept.add(kernel[j]);
      } else if (rule.node(j + 1) - last > spacing * units.resolution(rule.node(j))) {
        kept.add(kernel[j]);
        last = rule.node(j);
      }
    }
    return kept.toArray(double[][]::new);
  }

  public ResponseModel model() {
    return nodes.model;
  }

  /** The lowest noise level, but no more than 1. */
  public double precision() {
    return Math.min(1, lowestLevel);
  }

  /** The strength of each fitted line whose coefficient is 1. */
  public double[] lineUnits() {
    return nodes.lineUnits.clone();
  }

  /** The x of the quadrature's nodes; not a copy. */
  double[] nodes() {
    return nodes.x;
  }

  /** The model at those nodes; not a copy. */
  ResponseModel.Point[] points() {
    return nodes.points;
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
    return nodes.columns;
  }

  /** The columns of the terms of a channel that opens at some x. */
  double[][] columns(ChannelOpening opening, double position) {
    return projection.terms(opening, position);
  }

  /** The problem with white noise of some level, on top of any covariance. */
  ForwardModel at(double level, Optional<ChannelOpening> opening) {
    GramSchmidt directions = projection.directions();
    int kept = directions.size();
    while (kept > 1 && directions.length(kept - 1) < NEGLIGIBLE * level) {
      kept--;
    }
    int size = projection.leading() + kept;
    UnaryOperator<double[]> cut = vector -> Vectors.scaled(1 / level, Arrays.copyOf(vector, size));
    if (patterns.length == 0) {
      double dropped = Vectors.norm(Arrays.copyOfRange(target, size, target.length));
      return ForwardModel.of(this, opening, level, cut, Math.hypot(unexplained, dropped) / level);
    }
    Posterior covariance =
        Posterior.of(
            ForwardModel.transposed(Arrays.stream(patterns).map(cut).toArray(double[][]::new)));
    return ForwardModel.of(this, opening, level, one -> covariance.standardise(cut.apply(one)), 0);
  }

  /** The root mean square over all rows of a residual with this length. */
  double perRow(double length) {
    return length / Math.sqrt(projection.count());
  }

  /** The same of a residual in these directions, with the part of the data outside them. */
  double misfit(double[] residual) {
    return perRow(Math.hypot(unexplained, Vectors.norm(residual)));
  }
}
