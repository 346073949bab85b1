package org.litinversion.auto.internal.windows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Whitening;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.linear.Vectors;

/** The rows of a long table as a fit weighs them, less the known lines, in the user's units. */
final class LongTable {
  private final Transform table;
  private final double threshold;
  private final double peak;
  private final double[] errors;
  private final double[] correlations;
  private final double[] envelope;

  /** The σ_R of each width. */
  private final List<double[]> widths;

  private LongTable(
      Transform table,
      double threshold,
      double peak,
      double[] errors,
      double[] correlations,
      double[] envelope) {
    this.table = table;
    this.threshold = threshold;
    this.peak = peak;
    this.errors = errors;
    this.correlations = correlations;
    this.envelope = envelope;
    widths = table.byWidth().stream().map(Transform::sigmaR).toList();
  }

  /** From the section of all the data, whose errors are shares of the largest row. */
  static LongTable of(Section whole) {
    Problem problem = whole.problem();
    Rows rows = Rows.of(problem);
    Transform table = problem.withoutKnownLines().withoutRealPart();
    return new LongTable(
        table,
        problem.threshold(),
        KernelShape.peak(table),
        Vectors.scaled(
            Vectors.largest(rows.values()), Arrays.copyOf(whole.rows().errors(), table.size())),
        // The errors that stand for a ripple already count any correlation.
        rows.ripple().size() > 0 ? new double[table.size()] : rows.correlations(),
        rows.envelope());
  }

  Transform table() {
    return table;
  }

  double threshold() {
    return threshold;
  }

  /** L of some lines at any σ_R, at the narrowest width. */
  double at(double sigmaR, List<Line> lines) {
    return lines.stream()
        .mapToDouble(
            line -> line.strength() * table.kernel().at(line.energy(), sigmaR, table.sigmaI()))
        .sum();
  }

  /** L of the response 1, taken as π σ_I times the kernel's peak. */
  double area() {
    return Math.PI * table.sigmaI() * peak;
  }

  /** The largest L that a line of strength 1 gives. */
  double peak() {
    return peak;
  }

  /** The error of the row at or above some σ_R, at the narrowest width. */
  double error(double sigmaR) {
    return errors[Math.min(widths.get(0).length - 1, Seams.above(widths.get(0), sigmaR))];
  }

  /** The error relative to the data, as a fit of all rows would count it. */
  double level() {
    double[] sizes = new double[errors.length];
    Arrays.setAll(sizes, i -> envelope[i] / errors[i]);
    return Math.sqrt(sizes.length) / Vectors.norm(sizes);
  }

  /** The relative error of the mean over one σ_I, between rounding and a negligible share. */
  double precision() {
    double rows = Math.max(1, table.size() * table.sigmaI() / table.range().length());
    return Math.max(Envelope.FLOOR, Math.min(Conventions.NEGLIGIBLE, level() / Math.sqrt(rows)));
  }

  /** The indices of the rows between two σ_R. */
  int[] between(double from, double to) {
    IntStream.Builder rows = IntStream.builder();
    int start = 0;
    for (double[] sigmaR : widths) {
      IntStream.range(start + Seams.above(sigmaR, from), start + Seams.above(sigmaR, to))
          .forEach(rows);
      start += sigmaR.length;
    }
    return rows.build().toArray();
  }

  /** Those rows of a line of strength 1. */
  DoubleFunction<double[]> kernel(int[] rows) {
    Kernel kernel = table.kernel();
    double[] sigmaR = Arrays.stream(rows).mapToDouble(table::sigmaR).toArray();
    double[] sigmaI = Arrays.stream(rows).mapToDouble(table::sigmaI).toArray();
    return omega -> {
      double[] column = new double[sigmaR.length];
      for (int i = 0; i < column.length; i++) {
        column[i] = kernel.at(omega, sigmaR[i], sigmaI[i]);
      }
      return column;
    };
  }

  /** The errors of those rows, raised to some share of their size. */
  double[] errors(int[] rows, double level) {
    return Arrays.stream(rows).mapToDouble(i -> Math.max(errors[i], level * envelope[i])).toArray();
  }

  /**
   * The map that makes such errors independent and of size 1. It averages rows that lie too close
   * to show a wave that the kernel damps to some precision.
   */
  Whitening whitening(int[] rows, double[] sizes, double precision) {
    double block = Math.PI / -Math.log(precision);
    IntStream.Builder starts = IntStream.builder();
    double[] kept = new double[rows.length];
    for (int k = 0, first = 0; k < rows.length; k++) {
      int row = rows[k];
      boolean follows = k > 0 && table.sigmaI(row) == table.sigmaI(rows[k - 1]);
      kept[k] = follows ? correlations[row] : 0;
      // A row whose error follows no other's is whitened unlike the rest, so it stays alone.
      if (!follows
          || (kept[first] == 0) != (kept[k] == 0)
          || table.sigmaR(row) - table.sigmaR(rows[first]) > block * table.sigmaI(row) / 2) {
        starts.add(k);
        first = k;
      }
    }
    return Whitening.inBlocks(
        Arrays.stream(sizes).map(size -> 1 / size).toArray(),
        kept,
        starts.add(rows.length).build().toArray());
  }
}
