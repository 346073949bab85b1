package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.PivotedQr;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The response behind a folded result: of all whose fold is that result, the one that fits the rows
 * best. It is the rows of this response that the audit can hold against the data, whatever their
 * kernel and whatever the resolution. The data leave it far from unique, so it is never shown.
 */
final class Unfolding {
  /** A fold counts as the result if it is within this share of it, which no plot shows. */
  private static final double SAME = 3e-3;

  /** The response may be this many times as large as the strength that the data show. */
  private static final double FREE = 30;

  /** Rows weigh no more than if stated errors were this share of them, below the audit's floor. */
  private static final double STATED = 1e-8;

  /** The same where no errors are stated, and the audit lets 0.1% pass. */
  private static final double UNSTATED = 1e-5;

  /** While the fold misses the result, the rows give way by this factor in each round. */
  private static final double YIELD = 10;

  /** After this many rounds even rows with the finest errors count for nothing. */
  private static final int ROUNDS = 9;

  /** Sixteen nodes on this many widths stand for any line between them to 1e-8. */
  private static final double PANEL = 1.5;

  /** Strength beyond this many times the range of the data acts as some strength below does. */
  private static final double FAR = 100;

  /** The result is compared at this share of the width of its resolution. */
  private static final double STEP = 0.5;

  /** The work grows as the cube of the number of widths. */
  private static final int MOST_WIDTHS = 600;

  private final Result result;
  private final Resolution resolution;
  private final Scales scales;

  private Unfolding(Result result, Resolution resolution) {
    this.result = result;
    this.resolution = resolution;
    scales = Scales.of(result.problem());
  }

  /** The rows of that response and of the result's lines. */
  static double[] rows(Result result, Resolution resolution) {
    Rows rows = Rows.of(result.problem());
    double[] values = rows.ofLines(result.lines());
    Vectors.addScaled(values, 1, rows.ofLines(new Unfolding(result, resolution).lines(rows)));
    return values;
  }

  private List<Line> lines(Rows rows) {
    Grid grid = grid();
    double[] omega = samples();
    double[] shown = result.response().at(omega);
    double length = scales.span().length();
    double[] sizes = new double[grid.size()];
    Arrays.setAll(sizes, j -> FREE * rows.strength() * Math.sqrt(grid.weight(j) / length));
    // A result that is all but zero is held to the size of the data instead.
    double allowed = SAME * Math.max(Vectors.norm(shown), SAME * rows.strength() / length);
    List<Response> functions = Arrays.stream(omega).mapToObj(resolution::at).toList();
    Weighings weighings = Weighings.of(result.problem());
    Weighing fitted = weighings.forLeastSquares();
    Weighing data = weighings.totalBeside(fitted).map(fitted::followedBy).orElse(fitted);
    double[] target = data.target();
    double weight = weight(rows, target);
    for (Line line : result.solution().lines()) {
      Vectors.addScaled(target, -line.strength(), data.column(line.energy()));
    }
    double[][] transforms = new double[grid.size()][];
    double[][] folds = new double[grid.size()][];
    for (int j = 0; j < sizes.length; j++) {
      double node = grid.node(j);
      transforms[j] = Vectors.scaled(sizes[j], data.column(node));
      folds[j] =
          Vectors.scaled(sizes[j], functions.stream().mapToDouble(f -> f.at(node)).toArray());
      if (!Double.isFinite(Vectors.norm(folds[j]))) {
        throw new InversionException(
            "the resolution of " + result.method() + " is not finite at omega' = " + node);
      }
    }
    double held = Math.sqrt(omega.length) / allowed;
    double[] amounts = {};
    for (int round = 0; round < ROUNDS; round++, weight /= YIELD) {
      double[][] columns = new double[sizes.length][];
      for (int j = 0; j < columns.length; j++) {
        columns[j] = stacked(weight, transforms[j], held, folds[j]);
      }
      amounts = damped(columns, stacked(weight, target, held, shown));
      double[] missed = Vectors.combine(amounts, folds);
      Vectors.addScaled(missed, -1, shown);
      if (Vectors.norm(missed) <= allowed) {
        break;
      }
    }
    double[] found = amounts;
    return IntStream.range(0, sizes.length)
        .mapToObj(j -> Line.of(grid.node(j), found[j] * sizes[j]))
        .toList();
  }

  /** What whitened rows are multiplied by, so that neither a ripple nor rounding is fitted. */
  private double weight(Rows rows, double[] target) {
    InputError error = ErrorModel.of(result.problem()).summary();
    double least =
        Math.max(
            rows.areStated() ? STATED : UNSTATED,
            error.kind() == InputError.Kind.RIPPLE ? error.size() : 0);
    return Math.min(1, Math.sqrt(target.length) / (least * Vectors.norm(target)));
  }

  private static double[] stacked(double a, double[] upper, double b, double[] lower) {
    double[] all = Arrays.copyOf(Vectors.scaled(a, upper), upper.length + lower.length);
    System.arraycopy(Vectors.scaled(b, lower), 0, all, upper.length, lower.length);
    return all;
  }

  /** Minimises |A c − b|² + |c|², as the least solution of A c + r = b. */
  private static double[] damped(double[][] columns, double[] target) {
    double[][] all = Arrays.copyOf(columns, columns.length + target.length);
    for (int i = 0; i < target.length; i++) {
      all[columns.length + i] = new double[target.length];
      all[columns.length + i][i] = 1;
    }
    return Arrays.copyOf(PivotedQr.of(all, target, 0).coefficients(), columns.length);
  }

  /** The energies at which the result is trusted, as far as the data reach. */
  private double[] samples() {
    double from = Math.max(result.trusted().from(), scales.span().from());
    double to = Math.max(from, Math.min(result.trusted().to(), scales.span().to()));
    return walk(
        from, to, omega -> STEP * Math.min(resolution.width(omega), scales.at(omega)), STEP);
  }

  private Grid grid() {
    Interval span = scales.span();
    double top = Math.max(span.from(), Math.min(result.trusted().to(), span.to()));
    double bottom = Math.min(top, result.trusted().from());
    DoubleUnaryOperator smooth =
        omega ->
            Math.min(
                scales.smoothOver(omega),
                Math.max(
                    resolution.width(Math.max(bottom, Math.min(top, omega))), (omega - top) / 2));
    return Grid.panels(
        walk(
            span.from(),
            Math.min(scales.end(), span.to() + FAR * span.length()),
            omega -> PANEL * smooth.applyAsDouble(omega),
            PANEL));
  }

  private double[] walk(double from, double to, DoubleUnaryOperator step, double widths) {
    DoubleStream.Builder energies = DoubleStream.builder();
    int count = 0;
    for (double at = from; at < to; at += step.applyAsDouble(at)) {
      if (++count * widths > MOST_WIDTHS) {
        throw new InvalidInputException(
            "a folded result can be held against data of at most "
                + MOST_WIDTHS
                + " widths of its resolution or of their own; widen the resolution, or invert a"
                + " shorter range");
      }
      energies.add(at);
    }
    return energies.add(to).build().toArray();
  }
}
