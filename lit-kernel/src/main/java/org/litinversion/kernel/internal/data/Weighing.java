package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Linear measurements of a response, values_i = ∫ kernel_i dμ, and the map that gives them
 * independent errors of size 1. Every fit, bound and χ² rests on one; {@link Weighings} makes them.
 *
 * @param kernel the rows of a line of strength 1
 * @param errors their standard deviations, or their largest errors
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Weighing(
    DoubleFunction<double[]> kernel, double[] values, double[] errors, Whitening whitening) {
  /** A direction is left out if no response moves the data in it by this many deviations. */
  private static final double REACHED = 0.1;

  /** For errors that are independent. */
  public static Weighing of(DoubleFunction<double[]> kernel, double[] values, double[] errors) {
    return new Weighing(kernel, values, errors, Whitening.of(errors));
  }

  /** Treats any values at the rows as the data are treated. */
  public double[] whiten(double[] rows) {
    return whitening.apply().apply(rows);
  }

  /** The whitened data. */
  public double[] target() {
    return whiten(values);
  }

  /** The whitened rows of a line of strength 1. */
  public double[] column(double omega) {
    return whiten(kernel.apply(omega));
  }

  /** The one row that measures the total strength. */
  static Weighing ofTotal(double total, double error) {
    return of(omega -> new double[] {1}, new double[] {total}, new double[] {error});
  }

  /**
   * The directions in which a response can move the whitened rows noticeably, from the columns of
   * enough lines. Noise in any other direction says nothing about it.
   */
  public GramSchmidt reached(double[][] columns, Progress progress) {
    // Columns have the inverse unit of strength, in which all of them could pass for underflow.
    double unit = Arrays.stream(columns).mapToDouble(Vectors::largest).max().orElseThrow();
    return GramSchmidt.pivoted(
        columns, unit, REACHED / Math.max(1, Vectors.norm(target())), progress);
  }

  /** With further rows, whose errors are independent of these. */
  public Weighing followedBy(Weighing more) {
    return new Weighing(
        omega -> joined(kernel.apply(omega), more.kernel.apply(omega)),
        joined(values, more.values),
        joined(errors, more.errors),
        new Whitening(
            inParts(values.length, whitening.apply(), more.whitening.apply()),
            inParts(target().length, whitening.transpose(), more.whitening.transpose())));
  }

  /** With nothing from a line above an energy, where the kernel need not be defined. */
  Weighing endingAt(double end) {
    return new Weighing(
        omega -> omega > end ? new double[values.length] : kernel.apply(omega),
        values,
        errors,
        whitening);
  }

  /** With the kernel of a line of some other strength than 1. */
  public Weighing perStrength(double strength) {
    return new Weighing(
        omega -> Vectors.scaled(strength, kernel.apply(omega)), values, errors, whitening);
  }

  Weighing whitenedBy(Whitening other) {
    return new Weighing(kernel, values, errors, other);
  }

  private static UnaryOperator<double[]> inParts(
      int split, UnaryOperator<double[]> first, UnaryOperator<double[]> second) {
    return all ->
        joined(
            first.apply(Arrays.copyOf(all, split)),
            second.apply(Arrays.copyOfRange(all, split, all.length)));
  }

  private static double[] joined(double[] first, double[] second) {
    double[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }
}
