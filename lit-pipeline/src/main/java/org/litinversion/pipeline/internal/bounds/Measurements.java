package org.litinversion.pipeline.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.RowCompression;
import org.litinversion.kernel.internal.errors.Whitening;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Linear measurements of a non-negative response: values_i = ∫ kernel_i dμ, with errors.
 *
 * @param kernel the rows of a line of strength 1
 * @param errors their standard deviations, or their largest errors
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Measurements(
    DoubleFunction<double[]> kernel, double[] values, double[] errors, Whitening whitening) {
  /**
   * Errors count as at least this share. That only widens the bounds, and keeps the solver stable.
   */
  static final double FLOOR = 1e-7;

  /** Correlated rows closer than this many σ_I add next to nothing. */
  private static final double CLOSEST = 1.0 / 32;

  /** A problem's table less its known lines, and any known total. */
  static Measurements of(Problem problem) {
    Transform data = problem.withoutKnownLines();
    double[] envelope = ErrorModel.envelope(problem.transform());
    double[] errors = ErrorModel.of(problem).errors();
    Arrays.setAll(errors, i -> Math.max(errors[i], FLOOR * envelope[i]));
    double[] kept = DataErrors.of(problem).correlations();
    Measurements rows;
    if (data.hasCovariance()) {
      rows = of(data, Whitening.ofCovariance(problem.transform()));
    } else if (Vectors.largest(kept) > 0) {
      rows = thinned(data.withErrors(errors), kept);
    } else {
      Transform few = RowCompression.of(data.withErrors(errors));
      rows = of(few, Whitening.of(few.errors().orElseThrow(), new double[few.size()]));
    }
    if (problem.total().isEmpty()) {
      return rows;
    }
    double total = problem.total().getAsDouble();
    return rows.withTotal(
        total - problem.knownLines().stream().mapToDouble(Line::strength).sum(), Math.abs(total));
  }

  private static Measurements of(Transform data, Whitening whitening) {
    return new Measurements(
        omega -> KernelShape.column(data, omega),
        data.values(),
        data.errors().orElseThrow(),
        whitening);
  }

  /** Leaving rows out is always allowed, and the correlations of the rest multiply. */
  private static Measurements thinned(Transform data, double[] kept) {
    BitSet taken = new BitSet();
    DoubleStream.Builder correlations = DoubleStream.builder();
    double product = 1;
    for (int i = 0, last = 0; i < kept.length; i++) {
      product *= kept[i];
      if (product == 0 || data.sigmaR(i) - data.sigmaR(last) > CLOSEST * data.sigmaI(i)) {
        taken.set(i);
        correlations.add(product);
        product = 1;
        last = i;
      }
    }
    Transform few = data.select(taken::get);
    return of(few, Whitening.of(few.errors().orElseThrow(), correlations.build().toArray()));
  }

  /** With a row for the total strength, which is exact to the floor times some size. */
  Measurements withTotal(double total, double size) {
    double error = Math.max(Double.MIN_NORMAL, FLOOR * size);
    return new Measurements(
        omega -> append(kernel.apply(omega), 1),
        append(values, total),
        append(errors, error),
        whitening.followedBy(error));
  }

  private static double[] append(double[] rows, double last) {
    double[] all = Arrays.copyOf(rows, rows.length + 1);
    all[rows.length] = last;
    return all;
  }
}
