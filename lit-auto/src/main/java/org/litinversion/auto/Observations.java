package org.litinversion.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The data and the kernel, turned to the few directions in which a transform can vary, strongest
 * first. They are scaled so that noise levels are relative to the root mean square of the data.
 */
final class Observations {
  /** A direction is dropped if no transform has more than this share of the noise level in it. */
  private static final double NEGLIGIBLE = 0.01;

  /** Kernels d apart interpolate those between them to exp(−π/d); 2 in place of π is a margin. */
  private static final double INTERPOLATING = 2;

  /** The row of a known total weighs this much more than all the data, so that it holds. */
  private static final double TOTAL_WEIGHT = 30;

  /** A line's prior allows this many times the strength that would alone fill the data. */
  private static final double LINE_SPREAD = 3;

  /**
   * Lines that stand in for any response below the threshold: about 8 to a σ_I, and irrational, so
   * that their number does not change with the rounding of a unit.
   */
  private static final double STAND_IN_DENSITY = 2.5 * Math.PI;

  /** How many σ_I below the first row the stand-ins start. */
  private static final double STAND_IN_REACH = 3;

  private final Shape shape;
  private final double[] nodes;
  private final Shape.Point[] points;
  private final int rows;
  private final Span span;
  private final Noise noise;
  private final double lowestLevel;
  private final int totalRows;
  private final double[] target;
  private final double[][] columns;
  private final double[][] patterns;
  private final double[] lineUnits;
  private final double unexplained;

  Observations(Problem problem, Units units, Progress progress) {
    ErrorModel model = ErrorModel.of(problem.transform());
    Rows weighted = new Rows(problem.withoutKnownLines(), model.errors(), units);
    rows = weighted.size();
    Noise guess = new Noise(problem.transform(), model, weighted);
    Basis mesh = new Basis(units.x(problem.span().to()));
    shape = new Shape(mesh, problem.thresholdExponent(), problem.signed());
    Grid rule = mesh.quadrature(guess.precision());
    nodes = rule.nodes();
    points = Arrays.stream(nodes).mapToObj(shape::at).toArray(Shape.Point[]::new);
    double[][] kernel =
        DoubleStream.concat(Arrays.stream(nodes), linesAndStandIns(problem, units))
            .mapToObj(weighted::column)
            .toArray(double[][]::new);

    double tolerance = NEGLIGIBLE * guess.precision();
    Span signal = Span.pivoted(thinned(kernel, tolerance), tolerance, progress);
    noise = guess.measured(signal, weighted.target());
    UnaryOperator<double[]> whiten = noise.whitening();
    double[] data = whiten.apply(weighted.target());
    if (noise.correlation().length() > 0) {
      Arrays.setAll(kernel, j -> whiten.apply(kernel[j]));
      signal = Span.pivoted(thinned(kernel, tolerance), tolerance, progress);
    }
    span = signal;
    double scale = Math.sqrt(rows) / Vectors.norm(data);
    lowestLevel = Math.max(Noise.FLOOR, scale * noise.size());

    totalRows = problem.total().isPresent() ? 1 : 0;
    double known = problem.knownLines().stream().mapToDouble(Line::strength).sum();
    double total = (problem.total().orElse(0) - known) / units.strength();
    double totalWeight = TOTAL_WEIGHT * Math.sqrt(rows) / Math.max(1, Math.abs(total));
    target = turned(data, scale, totalWeight * total);
    unexplained = scale * span.removeFrom(data);
    patterns =
        Arrays.stream(noise.patterns()).map(one -> turned(one, scale, 0)).toArray(double[][]::new);
    lineUnits = new double[problem.poles().size()];
    Arrays.setAll(
        lineUnits,
        k -> LINE_SPREAD * Math.sqrt(rows) / (scale * Vectors.norm(kernel[nodes.length + k])));
    columns = new double[nodes.length + lineUnits.length][];
    for (int j = 0; j < columns.length; j++) {
      double strength = j < nodes.length ? rule.weight(j) : lineUnits[j - nodes.length];
      columns[j] = turned(kernel[j], scale * strength, totalWeight * strength);
    }
  }

  /** With stand-ins in the span, a wrong threshold or a missing line is not mistaken for noise. */
  private static DoubleStream linesAndStandIns(Problem problem, Units units) {
    double start = Math.min(0, units.x(problem.transform().range().from())) - STAND_IN_REACH;
    int count = (int) Math.min(problem.transform().size(), -start * STAND_IN_DENSITY);
    return DoubleStream.concat(
        problem.poles().stream().mapToDouble(units::x),
        Arrays.stream(new Interval(start, 0).points(count)));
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

  private double[] turned(double[] vector, double factor, double totalRow) {
    double[] turned = new double[totalRows + span.size()];
    Arrays.fill(turned, 0, totalRows, totalRow);
    System.arraycopy(
        Vectors.scaled(factor, span.project(vector)), 0, turned, totalRows, span.size());
    return turned;
  }

  Shape shape() {
    return shape;
  }

  /** The x of the quadrature's nodes; not a copy. */
  double[] nodes() {
    return nodes;
  }

  /** The basis at those nodes; not a copy. */
  Shape.Point[] points() {
    return points;
  }

  /** The number of rows before they were turned. */
  int rows() {
    return rows;
  }

  Noise noise() {
    return noise;
  }

  /** The lowest noise level that the data allow. */
  double lowestLevel() {
    return lowestLevel;
  }

  /** The strength of each fitted line whose parameter is 1. */
  double[] lineUnits() {
    return lineUnits.clone();
  }

  /**
   * The problem with white noise of some level, on top of any covariance.
   *
   * @param nuisance further columns with unit priors, in the directions of {@link #transform}
   */
  Stage at(double level, double[][] nuisance) {
    int kept = span.size();
    while (kept > 1 && span.length(kept - 1) < NEGLIGIBLE * level) {
      kept--;
    }
    int size = totalRows + kept;
    double[][] all = Arrays.copyOf(columns, columns.length + nuisance.length);
    System.arraycopy(nuisance, 0, all, columns.length, nuisance.length);
    UnaryOperator<double[]> cut = vector -> Vectors.scaled(1 / level, Arrays.copyOf(vector, size));
    if (patterns.length == 0) {
      double dropped = Vectors.norm(Arrays.copyOfRange(target, size, target.length));
      return new Stage(this, level, target, all, cut, Math.hypot(unexplained, dropped) / level);
    }
    Posterior covariance =
        new Posterior(Stage.transposed(Arrays.stream(patterns).map(cut).toArray(double[][]::new)));
    return new Stage(
        this, level, target, all, vector -> covariance.standardise(cut.apply(vector)), 0);
  }

  /** The root mean square over all rows of a residual in these directions. */
  double misfit(double[] residual) {
    return Math.hypot(unexplained, Vectors.norm(residual)) / Math.sqrt(rows);
  }

  /** The transform of a function given at the first nodes, and zero at the rest. */
  double[] transform(double[] values) {
    return Vectors.combine(values, Arrays.copyOf(columns, values.length));
  }
}
