package org.litinversion.auto.internal.windows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.auto.internal.inference.Posterior;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.curves.LineTree;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Lines that have a long table as their transform, to within its errors. They need be neither
 * positive nor smooth: whatever they miss of R, the data do not see. So they tell each window what
 * the strength outside it adds to its rows.
 */
final class Sketch {
  private final LongTable data;
  private final Seams seams;

  /** Ascending: the poles, and a lattice over the data that starts below the threshold. */
  private final double[] energies;

  /** The strength that each would have if it alone made L there. */
  private final double[] sizes;

  private final double[] strengths;

  /** The lines that no correction changes: the tail, or the fits of the two ends. */
  private final List<Line> outside;

  private final double[] residual;

  private Sketch(
      LongTable data,
      Seams seams,
      double[] energies,
      double[] sizes,
      double[] strengths,
      List<Line> outside,
      double[] residual) {
    this.data = data;
    this.seams = seams;
    this.energies = energies;
    this.sizes = sizes;
    this.strengths = strengths;
    this.outside = outside;
    this.residual = residual;
  }

  /** A first one from L itself and some tail. */
  static Sketch blurred(Problem problem, LongTable data, Seams seams, List<Line> tail) {
    double width = data.table().sigmaI();
    double threshold = problem.threshold();
    // Two lines for each period of the shortest wave that the data see.
    double step = Math.PI * width / -Math.log(Conventions.NEGLIGIBLE * data.precision());
    double[] energies =
        Stream.of(
                DoubleStream.iterate(step / 2, d -> d > step * ResponseModel.LEVELLING, d -> d / 2)
                    .map(d -> threshold + d),
                IntStream.rangeClosed(
                        (int) (-2 * seams.half() / step),
                        (int) ((problem.span().length() + seams.half()) / step))
                    .mapToDouble(k -> threshold + k * step),
                problem.poles().stream().mapToDouble(pole -> pole))
            .flatMapToDouble(some -> some)
            .sorted()
            .distinct()
            .toArray();
    Response blurred = Rows.of(problem).blurred(problem.knownLines());
    double[] sizes = new double[energies.length];
    double[] strengths = new double[energies.length];
    for (int j = 0; j < sizes.length; j++) {
      double omega = energies[j];
      sizes[j] = width * blurred.at(omega);
      if (omega > threshold && !problem.signed()) {
        strengths[j] = (omega - energies[j - 1]) * blurred.at(omega);
      }
    }
    return of(data, seams, energies, sizes, strengths, problem.signed() ? List.of() : tail);
  }

  /** A response as the lines of a quadrature. */
  static List<Line> lines(Grid rule, Response response) {
    return IntStream.range(0, rule.size())
        .mapToObj(q -> Line.of(rule.node(q), rule.weight(q) * response.at(rule.node(q))))
        .toList();
  }

  private static Sketch of(
      LongTable data,
      Seams seams,
      double[] energies,
      double[] sizes,
      double[] strengths,
      List<Line> outside) {
    List<Line> sorted = outside.stream().sorted(Comparator.comparingDouble(Line::energy)).toList();
    double[] residual = data.table().values();
    Vectors.addScaled(residual, -1, LineTree.of(energies, strengths).rows(data.table()));
    Vectors.addScaled(
        residual,
        -1,
        LineTree.of(
                sorted.stream().mapToDouble(Line::energy).toArray(),
                sorted.stream().mapToDouble(Line::strength).toArray())
            .rows(data.table()));
    return new Sketch(data, seams, energies, sizes, strengths, sorted, residual);
  }

  /** With the share of the first and the last window replaced by some lines. */
  Sketch withEnds(List<Line> ends) {
    DoubleUnaryOperator inner =
        omega -> 1 - seams.share(0, omega) - seams.share(seams.count() - 1, omega);
    double[] kept = new double[strengths.length];
    Arrays.setAll(kept, j -> inner.applyAsDouble(energies[j]) * strengths[j]);
    return of(data, seams, energies, sizes, kept, ends);
  }

  /**
   * Corrected in the windows from one to before another, until it follows their rows. What the
   * windows of one pass add to each other's rows is about a hundredth of what they remove, so the
   * noise level falls as fast.
   */
  Sketch fitted(int from, int to, Parallel parallel, Progress progress) {
    Sketch sketch = this;
    int passes = (int) Math.ceil(-Math.log10(data.precision()) / 2) + 1;
    for (int pass = 1; pass <= passes; pass++) {
      Sketch before = sketch;
      double level = Math.pow(100, -pass);
      List<double[]> corrections =
          parallel.map(to - from, progress, k -> before.correction(from + k, level));
      double[] next = before.strengths.clone();
      for (int window = from; window < to; window++) {
        int first = first(window);
        double[] correction = corrections.get(window - from);
        for (int j = 0; j < correction.length; j++) {
          next[first + j] += seams.share(window, energies[first + j]) * correction[j];
        }
      }
      sketch = of(data, seams, energies, sizes, next, outside);
    }
    return sketch;
  }

  private int first(int window) {
    return Seams.above(energies, seams.from(window) - 2 * seams.half());
  }

  /** The least change of a window's lines that removes the residual of its rows. */
  private double[] correction(int window, double level) {
    int first = first(window);
    int count = Seams.above(energies, seams.to(window) + 2 * seams.half()) - first;
    int[] rows =
        data.between(
            Math.max(data.threshold(), seams.from(window)) - seams.half(),
            seams.to(window) + seams.half());
    DoubleFunction<double[]> kernel = data.kernel(rows);
    UnaryOperator<double[]> whiten =
        data.whitening(rows, data.errors(rows, level), Math.max(level, data.precision())).apply();
    double[] target = whiten.apply(Vectors.select(residual, rows));
    double[][] matrix = new double[target.length][count];
    for (int j = 0; j < count; j++) {
      double[] column = whiten.apply(kernel.apply(energies[first + j]));
      for (int i = 0; i < column.length; i++) {
        matrix[i][j] = sizes[first + j] * column[i];
      }
    }
    Posterior posterior = Posterior.of(matrix);
    double[] change = posterior.mean(posterior.standardise(target));
    Arrays.setAll(change, j -> sizes[first + j] * change[j]);
    return change;
  }

  Stream<Line> between(double from, double to) {
    return Stream.concat(
        IntStream.range(Seams.above(energies, from), Seams.above(energies, to))
            .mapToObj(j -> Line.of(energies[j], strengths[j])),
        outside.stream().filter(line -> line.energy() >= from && line.energy() < to));
  }

  /** What these lines leave of some rows. */
  double[] residual(int[] rows) {
    return Vectors.select(residual, rows);
  }

  /** The weighted mean of what they leave of the rows in some range; 0 if there are none. */
  double meanResidual(Interval range) {
    int[] rows = data.between(range.from(), range.to());
    double[] errors = data.errors(rows, 0);
    double least = Arrays.stream(errors).min().orElse(1);
    double[] weights = Arrays.stream(errors).map(error -> Math.pow(least / error, 2)).toArray();
    return Vectors.dot(weights, residual(rows)) / Math.max(1, Arrays.stream(weights).sum());
  }

  /** The lines, each times a share. */
  List<Line> times(Response share) {
    return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        .map(line -> Line.of(line.energy(), share.at(line.energy()) * line.strength()))
        .toList();
  }
}
