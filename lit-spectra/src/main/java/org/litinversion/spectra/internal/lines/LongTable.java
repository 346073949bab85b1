package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.errors.RowCompression;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The stretches of a long table. Each sees its own rows one by one, and those nearby in groups that
 * grow with the distance, since there the transform of its lines is smooth. Distant rows would only
 * hold it to the faults of other stretches. The rows count as independent, and any real part or
 * total is not used.
 */
final class LongTable implements Stretches {
  /**
   * Stretches overlap by this many σ_I and are twice as long. A cut that is smooth over this length
   * keeps the frequencies that the kernel hides apart from those that it shows.
   */
  private static final double OVERLAP = 6;

  private final Transform rows;
  private final double[] weights;
  private final List<Interval> ranges;
  private final Interval span;

  /** The values less the transform of all lines. */
  private final double[] rest;

  private LongTable(Transform rows, double[] weights, Interval span, List<Interval> ranges) {
    this.rows = rows;
    this.weights = weights;
    this.ranges = ranges;
    this.span = span;
    rest = rows.values();
  }

  /** Up to four times a stretch, one fit of the whole is as quick, and more precise. */
  static boolean isLong(Problem problem, Interval range) {
    return range.length() > 4 * 2 * OVERLAP * problem.transform().sigmaI();
  }

  /** Up to twice that, it is still affordable. */
  static boolean canBeWhole(Problem problem, Interval range) {
    return !isLong(problem, new Interval(0, range.length() / 2));
  }

  static LongTable of(Problem problem, Interval range) {
    Transform table = problem.withoutKnownLines();
    double[] errors = ErrorModel.of(problem).errors();
    List<Transform> parts = new ArrayList<>();
    int first = 0;
    for (Transform part : table.byWidth()) {
      parts.add(
          Transform.of(part.sigmaR(), part.sigmaI(), part.values())
              .withErrors(Arrays.copyOfRange(errors, first, first + part.size()))
              .withKernel(table.kernel()));
      first += part.size();
    }
    Transform rows = RowCompression.of(Transform.join(parts));
    double[] weights = Arrays.stream(rows.errors().orElseThrow()).map(error -> 1 / error).toArray();
    int count = (int) (range.length() / (OVERLAP * table.sigmaI()) + Envelope.MARGIN);
    double step = range.length() / count;
    List<Interval> ranges =
        IntStream.range(0, count - 1)
            .mapToObj(
                k ->
                    new Interval(
                        k == 0 ? ANYWHERE.from() : range.from() + k * step,
                        k == count - 2 ? ANYWHERE.to() : range.from() + (k + 2) * step))
            .toList();
    return new LongTable(rows, weights, range, ranges);
  }

  private static double weighted(double[] values, double[] weights) {
    double[] products = new double[values.length];
    Arrays.setAll(products, i -> values[i] * weights[i]);
    return Vectors.norm(products);
  }

  @Override
  public List<Interval> ranges() {
    return ranges;
  }

  /** A line farther away would only trade places with a faint, even density in all stretches. */
  @Override
  public Interval reach() {
    Interval rows = this.rows.range();
    return new Interval(
        Math.min(span.from(), rows.from()) - span.length() / 2, span.to() + span.length() / 2);
  }

  /** Distant stretches agree only slowly on the last digits, which are not worth the time. */
  @Override
  public boolean isSettled(List<Double> residuals) {
    // Two sweeps must halve the residual. No stretch sees all rows, so a sweep can also lose
    // ground, and then a third gets the chance.
    double least = Collections.min(residuals);
    int sweeps = residual() > least ? 3 : 2;
    List<Double> earlier = residuals.subList(0, Math.max(0, residuals.size() - sweeps));
    return misfit() < Weighings.FLOOR
        || (!earlier.isEmpty() && !(2 * least < Collections.min(earlier)));
  }

  @Override
  public Part part(Interval range, List<Line> own) {
    return part(groups(range, true), own);
  }

  /**
   * The same with a free polynomial beside the lines. It takes up what the lines elsewhere leave
   * wrong, which faint lines in every gap would otherwise have to.
   */
  Part withFreeBackground(Interval range, List<Line> own) {
    List<Group> groups = groups(range, false);
    Part plain = part(groups, own);
    // A term for every two σ_I is too smooth for a line. Sparse rows can spare fewer.
    int terms = Math.min(1 + (int) OVERLAP, groups.size() / 4);
    double[][] background =
        LanczosRun.of(
                groups.stream()
                    .mapToDouble(group -> (group.sigmaR - groups.get(0).sigmaR) / rows.sigmaI())
                    .toArray(),
                groups.stream().mapToDouble(Group::weight).toArray(),
                terms)
            .vectors;
    UnaryOperator<double[]> remove =
        values -> {
          for (double[] term : background) {
            Vectors.addScaled(values, -Vectors.dot(term, values), term);
          }
          return values;
        };
    return new Part(
        energy -> remove.apply(plain.column().apply(energy)), remove.apply(plain.target()));
  }

  /**
   * Whether some lines in the place of a stretch's own leave no more than strength beyond the table
   * could give. If L stays as high as at an end, that is under L σ_I/d at the distance d from it.
   */
  boolean leaveOnlyATail(Interval range, List<Line> own, List<Line> others) {
    Interval table = rows.range();
    double length = 2 * OVERLAP * rows.sigmaI();
    double middle = (Math.max(range.from(), span.from()) + Math.min(range.to(), span.to())) / 2;
    double most = 0;
    for (int i = 0; i < rest.length; i++) {
      double end = rows.sigmaR(i) < table.from() + length ? table.from() : table.to();
      if (Math.abs(rows.sigmaR(i) - end) < length) {
        most = Math.max(most, Math.abs(rows.value(i)) * rows.sigmaI() / Math.abs(middle - end));
      }
    }
    List<Group> groups = groups(range, false);
    Part part = part(groups, own);
    double[] weight = groups.stream().mapToDouble(Group::weight).toArray();
    return Vectors.norm(part.residual(others))
        < most * Vectors.norm(weight)
            + Noise.UNDERSTATED
                * Math.max(Math.sqrt(weight.length), Vectors.norm(part.residual(own)));
  }

  private List<Group> groups(Interval range, boolean withLowest) {
    List<Group> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < rest.length; from = to++) {
      while (to < rest.length
          && rows.sigmaI(to) == rows.sigmaI(from)
          && (rows.sigmaR(to) < span.from()) == (rows.sigmaR(from) < span.from())
          && 2 * (rows.sigmaR(to) - rows.sigmaR(from))
              < Math.min(distance(from, range), distance(to, range))) {
        to++;
      }
      // No stretch has lines below the span, so the rows there tell what lies above the table.
      if (Math.min(distance(from, range), distance(to - 1, range)) < OVERLAP / 4 * rows.sigmaI(from)
          || (withLowest && range.to() > span.to() && rows.sigmaR(from) < span.from())) {
        groups.add(group(from, to));
      }
    }
    return groups;
  }

  private Part part(List<Group> groups, List<Line> own) {
    Kernel kernel = rows.kernel();
    DoubleFunction<double[]> column =
        energy -> {
          double[] values = new double[groups.size()];
          for (int g = 0; g < values.length; g++) {
            Group group = groups.get(g);
            values[g] = group.weight * kernel.at(energy, group.sigmaR, group.sigmaI);
          }
          return values;
        };
    double[] target = groups.stream().mapToDouble(group -> group.weight * group.rest).toArray();
    own.forEach(line -> Vectors.addScaled(target, line.strength(), column.apply(line.energy())));
    return new Part(column, target);
  }

  /** Under the mirror kernel, a row at −σ_R shows what one at σ_R does. */
  private double distance(int row, Interval range) {
    double at = rows.kernel().equals(Kernel.MIRROR) ? Math.abs(rows.sigmaR(row)) : rows.sigmaR(row);
    return Math.max(range.from() - at, at - range.to());
  }

  /** The weighted mean of some rows. */
  private record Group(double sigmaR, double sigmaI, double rest, double weight) {}

  private Group group(int from, int to) {
    double length = Vectors.norm(Arrays.copyOfRange(weights, from, to));
    double sigmaR = 0;
    double mean = 0;
    for (int i = from; i < to; i++) {
      double share = weights[i] / length * (weights[i] / length);
      sigmaR += share * rows.sigmaR(i);
      mean += share * rest[i];
    }
    return new Group(sigmaR, rows.sigmaI(from), mean, length);
  }

  @Override
  public void replace(List<Line> before, List<Line> after) {
    before.forEach(line -> Vectors.addScaled(rest, line.strength(), rows.ofLine(line.energy())));
    after.forEach(line -> Vectors.addScaled(rest, -line.strength(), rows.ofLine(line.energy())));
  }

  @Override
  public double residual() {
    return weighted(rest, weights);
  }

  @Override
  public double norm() {
    return weighted(rows.values(), weights);
  }

  @Override
  public int rows() {
    return rest.length;
  }
}
