package org.litinversion.auto;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.InputError;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Vectors;

/**
 * The data, with white noise, turned to the few directions in which a transform can vary, strongest
 * first. The other directions hold only noise, and give its size and correlation. Noise levels are
 * relative to the root mean square of the data.
 */
final class Observations {
  /** Rounding in the kernel and in the fit is safely below this noise level. */
  private static final double FLOOR = 2e-12;

  /** A direction is dropped if no transform has more than this share of the noise level in it. */
  private static final double NEGLIGIBLE = 0.01;

  /** With fewer spare directions than this, they say less about the noise than its scatter does. */
  private static final int SPARE = 20;

  /** Signal stands out at this many times the noise, and is gone once damped by as much again. */
  private static final double OUTSTANDING = 10;

  /** The row of a known total weighs this much more than all the data, so that it holds. */
  private static final double TOTAL_WEIGHT = 30;

  /** A line's prior allows this many times the strength that would alone fill the data. */
  private static final double LINE_SPREAD = 3;

  /** Lines this far apart, in σ_I, stand in for any response below the threshold. */
  private static final double STAND_IN_STEP = 0.125;

  private static final int MOST_STAND_INS = 200;

  /** How many σ_I below the first row the stand-ins start. */
  private static final double STAND_IN_REACH = 3;

  /** Errors relative to L below this are far more often last digits than statistics. */
  private static final double DIGITS = 1e-5;

  private final Shape shape;
  private final double[] nodes;
  private final Shape.Point[] points;
  private final int rows;
  private final Span span;
  private final Correlation correlation;
  private final double noise;
  private final InputError error;
  private final int totalRows;
  private final double[] target;
  private final double[][] columns;
  private final double[] lineUnits;
  private final double unexplained;

  Observations(Problem problem, Units units, Progress progress) {
    ErrorModel model = ErrorModel.of(problem.transform());
    Rows weighted = Rows.of(problem, model, units);
    double[] data = weighted.target();
    rows = data.length;
    if (Vectors.norm(data) == 0) {
      throw new InvalidInputException(
          "nothing is left of the transform once the known lines are subtracted");
    }
    double nominal = Math.max(FLOOR, Math.sqrt(rows) / Vectors.norm(data));
    Mesh mesh = new Mesh(units.x(problem.span().to()));
    shape = new Shape(mesh, problem.thresholdExponent(), problem.signed());
    Mesh.Quadrature rule = mesh.quadrature(nominal);
    nodes = rule.nodes;
    points = Arrays.stream(nodes).mapToObj(shape::at).toArray(Shape.Point[]::new);
    double[][] kernel =
        DoubleStream.concat(
                DoubleStream.concat(
                    Arrays.stream(nodes), problem.poles().stream().mapToDouble(units::x)),
                standIns(units.x(problem.transform().range().from())))
            .mapToObj(weighted::column)
            .toArray(double[][]::new);

    Span signal = Span.pivoted(kernel, NEGLIGIBLE * Math.min(1, nominal), progress);
    boolean stated = problem.transform().errors().isPresent();
    boolean measurable = rows - signal.size() >= SPARE && nominal > FLOOR;
    correlation =
        measurable && !problem.transform().hasCovariance()
            ? Correlation.find(
                nominal > DIGITS ? occupied(signal, data) : signal, data, weighted.gaps(), stated)
            : Correlation.NONE;
    if (correlation.length() > 0) {
      Correlation.Filter filter = correlation.filter(weighted.gaps());
      data = filter.whiten(data);
      Arrays.setAll(kernel, j -> filter.whiten(kernel[j]));
      signal = Span.pivoted(kernel, NEGLIGIBLE * Math.min(1, nominal), progress);
    }
    span = signal;
    double measured = measurable ? scatter(span, data) : 1;
    double factor = stated ? Math.max(1, measured) : measured;
    double scale = Math.sqrt(rows) / Vectors.norm(data);
    noise = Math.max(FLOOR, factor * scale);
    double size = (stated ? 1 : factor) * model.relative(model.errors());
    error =
        correlation.length() > 0
            ? new InputError(InputError.Kind.CORRELATED, size)
            : new InputError(plainKind(stated, size), size);

    totalRows = problem.total().isPresent() ? 1 : 0;
    double known = problem.knownLines().stream().mapToDouble(Line::strength).sum();
    double total = (problem.total().orElse(0) - known) / units.strength();
    double totalWeight = TOTAL_WEIGHT * Math.sqrt(rows) / Math.max(1, Math.abs(total));
    target = turned(data, scale, totalWeight * total);
    unexplained = scale * span.removeFrom(data.clone());
    lineUnits = new double[problem.poles().size()];
    Arrays.setAll(
        lineUnits,
        k -> LINE_SPREAD * Math.sqrt(rows) / (scale * Vectors.norm(kernel[nodes.length + k])));
    columns = new double[nodes.length + lineUnits.length][];
    for (int j = 0; j < columns.length; j++) {
      double strength = j < nodes.length ? rule.weights[j] : lineUnits[j - nodes.length];
      columns[j] = turned(kernel[j], scale * strength, totalWeight * strength);
    }
  }

  /** With these in the span, a wrong threshold or a missing line is not mistaken for noise. */
  private static DoubleStream standIns(double firstRow) {
    double start = Math.min(0, firstRow) - STAND_IN_REACH;
    double step = Math.max(STAND_IN_STEP, -start / MOST_STAND_INS);
    return DoubleStream.iterate(-step, x -> x > start - step / Math.PI, x -> x - step);
  }

  private static InputError.Kind plainKind(boolean stated, double size) {
    if (stated) {
      return InputError.Kind.STATED;
    }
    return size < DIGITS ? InputError.Kind.ROUNDING : InputError.Kind.NOISE;
  }

  /** The directions in which these data, rather than any data, hold signal. */
  private static Span occupied(Span signal, double[] data) {
    double[] coordinates = signal.project(data);
    double outstanding = OUTSTANDING * scatter(signal, data);
    int last = coordinates.length - 1;
    while (last > 0 && Math.abs(coordinates[last]) < outstanding) {
      last--;
    }
    int count = last + 1;
    while (count < signal.size() && OUTSTANDING * signal.length(count) > signal.length(last)) {
      count++;
    }
    return signal.leading(count);
  }

  private static double scatter(Span signal, double[] data) {
    return signal.removeFrom(data.clone()) / Math.sqrt(data.length - signal.size());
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

  /** The lowest noise level that the data allow. */
  double noise() {
    return noise;
  }

  Correlation correlation() {
    return correlation;
  }

  /** The error of the input, from what no response at all could explain. */
  InputError error() {
    return error;
  }

  /** The strength of each fitted line whose parameter is 1. */
  double[] lineUnits() {
    return lineUnits.clone();
  }

  /**
   * The problem at one noise level.
   *
   * @param nuisance further columns with unit priors, in the directions of {@link #transform}
   */
  Stage at(double level, double[][] nuisance) {
    int kept = span.size();
    while (kept > 1 && span.length(kept - 1) < NEGLIGIBLE * level) {
      kept--;
    }
    int size = totalRows + kept;
    double[][] scaled = new double[columns.length + nuisance.length][];
    for (int j = 0; j < scaled.length; j++) {
      double[] column = j < columns.length ? columns[j] : nuisance[j - columns.length];
      scaled[j] = Vectors.scaled(1 / level, Arrays.copyOf(column, size));
    }
    double dropped = Vectors.norm(Arrays.copyOfRange(target, size, target.length));
    return new Stage(
        this,
        level,
        Vectors.scaled(1 / level, Arrays.copyOf(target, size)),
        scaled,
        Math.hypot(unexplained, dropped) / level);
  }

  /** The transform of a function given at the first nodes, and zero at the rest. */
  double[] transform(double[] values) {
    return Vectors.combine(values, Arrays.copyOf(columns, values.length));
  }
}
