package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The data and the kernel, projected on the few directions in which a transform can vary, strongest
 * first. They are scaled so that noise levels are relative to the root mean square of the data.
 */
public final class ProjectedData {
  private final Projection projection;
  private final Nodes nodes;
  private final double lowestLevel;
  private final double[] target;
  private final double[][] patterns;
  private final double unexplained;

  /**
   * What a fit can vary.
   *
   * @param rule the quadrature, in x
   * @param points the model at its nodes
   * @param lineUnits the strength of each fitted line whose coefficient is 1
   * @param columns one for each node, times its weight, and then one for each line
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Nodes(
      Section section,
      ResponseModel model,
      Grid rule,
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

  public static ProjectedData of(Section section, Progress progress) {
    Units units = section.units();
    Weighing rows = section.rows();
    double[] data = rows.target();
    List<double[]> covariance = section.patterns().stream().map(rows::whiten).toList();
    // Beside a covariance, white noise adds next to nothing to the variance of its weakest pattern.
    double white =
        covariance.stream()
            .mapToDouble(one -> Math.sqrt(Conventions.NEGLIGIBLE) * Vectors.norm(one))
            .min()
            .orElse(1);
    double scale = Math.sqrt(data.length) / Vectors.norm(data);
    double lowestLevel = Math.max(Envelope.FLOOR, scale * white);
    double precision = Math.min(1, lowestLevel);
    ResponseModel model = section.model(precision);
    SplineBasis basis = model.basis();
    Grid rule = basis.quadrature(units::resolution, units.x(units.scales().end()), precision);
    double[] x =
        DoubleStream.concat(
                Arrays.stream(rule.nodes()), section.poles().stream().mapToDouble(units::x))
            .toArray();
    double[][] kernel =
        Arrays.stream(x).mapToObj(at -> rows.column(units.omega(at))).toArray(double[][]::new);
    double tolerance = dropped(precision);
    List<double[]> background = section.background().stream().map(rows::whiten).toList();
    List<double[]> spanning = thinned(kernel, rule, units, tolerance);
    spanning.addAll(background);
    GramSchmidt directions =
        GramSchmidt.pivoted(spanning.toArray(double[][]::new), tolerance, progress);
    Projection projection =
        new Projection(
            rows,
            data.length,
            section.total().map(total -> total.perStrength(units.strength())),
            units,
            directions,
            scale);
    double[] lineUnits = new double[section.poles().size()];
    double[][] columns = new double[kernel.length][];
    for (int j = 0; j < columns.length; j++) {
      int line = j - rule.size();
      if (line >= 0) {
        lineUnits[line] = lineUnit(section.poles().get(line), kernel[j], projection);
      }
      columns[j] = projection.line(line < 0 ? rule.weight(j) : lineUnits[line], x[j], kernel[j]);
    }
    return new ProjectedData(
        projection,
        new Nodes(section, model, rule, points(model, rule), lineUnits, columns),
        lowestLevel,
        projection.target(),
        Stream.concat(covariance.stream(), background.stream())
            .map(projection::error)
            .toArray(double[][]::new),
        scale * directions.removeFrom(data));
  }

  private static ResponseModel.Point[] points(ResponseModel model, Grid rule) {
    return Arrays.stream(rule.nodes()).mapToObj(model::at).toArray(ResponseModel.Point[]::new);
  }

  /** A direction is dropped if no transform has more than this in it, even summed over a peak. */
  private static double dropped(double level) {
    return Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE * level;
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
  private static List<double[]> thinned(
      double[][] kernel, Grid rule, Units units, double tolerance) {
    // Kernels d apart interpolate those between them to exp(−π/d), and these are twice as dense.
    double spacing = Math.PI / 2 / -Math.log(tolerance);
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
    return kept;
  }

  public Section section() {
    return nodes.section;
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

  /** The quadrature, in x. */
  public Grid rule() {
    return nodes.rule;
  }

  /** The indices of its nodes in the core. */
  int[] inside() {
    Units units = section().units();
    return IntStream.range(0, rule().size())
        .filter(q -> section().core().contains(units.omega(rule().node(q))))
        .toArray();
  }

  /** A model at its nodes; not a copy. */
  ResponseModel.Point[] points(ResponseModel model) {
    return model.equals(nodes.model) ? nodes.points : points(model, rule());
  }

  public double lowestLevel() {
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

  Projection projection() {
    return projection;
  }

  /** The problem with white noise of some level, on top of any covariance. */
  ForwardModel at(double level, Account account) {
    GramSchmidt directions = projection.directions();
    int kept = directions.size();
    while (kept > 1 && directions.length(kept - 1) < dropped(level)) {
      kept--;
    }
    int size = projection.leading() + kept;
    UnaryOperator<double[]> cut = vector -> Vectors.scaled(1 / level, Arrays.copyOf(vector, size));
    double dropped = Vectors.norm(Arrays.copyOfRange(target, size, target.length));
    // A covariance may allow for anything in the other directions.
    double outside = section().patterns().isEmpty() ? Math.hypot(unexplained, dropped) / level : 0;
    if (patterns.length == 0) {
      return ForwardModel.of(this, account, level, cut, outside);
    }
    Posterior covariance =
        Posterior.of(
            ForwardModel.transposed(Arrays.stream(patterns).map(cut).toArray(double[][]::new)));
    return ForwardModel.of(
        this, account, level, one -> covariance.standardise(cut.apply(one)), outside);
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
