package org.litinversion.spectra.internal.lines;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.SampleCovariance;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A correlator and the lines that could make it, with errors that are independent and of size 1.
 * Time counts from the earliest row, so that no line underflows: its amplitude there stands for its
 * strength.
 *
 * @param times each row's distance from either end of the period, less the least of them
 * @param start that least distance
 * @param energies where the rows can tell one line from another
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Decays(
    double[][] times,
    double start,
    Interval energies,
    UnaryOperator<double[]> whiten,
    double[] target) {
  /** No row is believed beyond this share of itself, where the valleys of χ² get too narrow. */
  private static final double FLOOR = 1e-7;

  /** A line that changes by this many powers of e between two rows is seen in only one. */
  private static final double STEEPEST = 16;

  /** Strengths of up to exp of this times the data, and their squares, stay finite. */
  private static final double LARGEST = 200;

  /** A thermal line with Eβ below this differs from one at zero by under 1e-7. */
  private static final double FLAT = 1e-3;

  /** Trial energies lie this far apart, as a share of themselves or of the inverse span of τ. */
  private static final double STEP = 0.1;

  static Decays of(ImaginaryTime data) {
    double[] tau = data.positions();
    double[][] times = new double[tau.length][];
    Arrays.setAll(
        times,
        i ->
            data.beta().isPresent()
                ? new double[] {tau[i], Math.max(0, data.beta().getAsDouble() - tau[i])}
                : new double[] {tau[i]});
    double start = Arrays.stream(times).flatMapToDouble(Arrays::stream).min().orElseThrow();
    for (double[] row : times) {
      Arrays.setAll(row, k -> row[k] - start);
    }
    UnaryOperator<double[]> whiten = whitening(data);
    return new Decays(times, start, energies(data, start), whiten, whiten.apply(data.values()));
  }

  private static UnaryOperator<double[]> whitening(ImaginaryTime data) {
    double[] values = data.values();
    double[] errors = data.errors().orElseThrow();
    Arrays.setAll(errors, i -> Math.max(errors[i], FLOOR * Math.abs(values[i])));
    return data.covariance()
        .map(matrix -> Covariance.of(SampleCovariance.forFits(matrix, data.samples()), errors, 1))
        .<UnaryOperator<double[]>>map(covariance -> covariance::whiten)
        .orElse(
            rows ->
                IntStream.range(0, rows.length).mapToDouble(i -> rows[i] / errors[i]).toArray());
  }

  /** Under the Laplace kernel the origin of the energies is free, so a line may grow with τ. */
  private static Interval energies(ImaginaryTime data, double start) {
    double[] tau = data.positions();
    int last = tau.length - 1;
    double first = start == tau[0] ? tau[1] - tau[0] : tau[last] - tau[last - 1];
    double highest = Math.min(STEEPEST / first, LARGEST / start);
    return new Interval(
        data.beta().isPresent() ? FLAT / data.beta().getAsDouble() : -LARGEST / tau[last], highest);
  }

  /** The longest time over which a line is seen. */
  double span() {
    return Arrays.stream(times).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }

  /** Energies from which a fit finds any one line. */
  double[] trials() {
    double unit = 1 / span();
    return DoubleStream.iterate(
            energies.from(), e -> e < energies.to(), e -> e + STEP * Math.hypot(e, unit))
        .toArray();
  }

  /** The rows of a line of amplitude 1. */
  double[] column(double energy) {
    return rows(energy, false);
  }

  /** Their derivative by the energy. */
  double[] slope(double energy) {
    return rows(energy, true);
  }

  private double[] rows(double energy, boolean derivative) {
    double[] rows = new double[times.length];
    for (int i = 0; i < rows.length; i++) {
      for (double time : times[i]) {
        rows[i] += (derivative ? -time : 1) * Math.exp(-energy * time);
      }
    }
    return whiten.apply(rows);
  }

  /** The strength of a line of amplitude 1. */
  double strength(double energy) {
    return Math.exp(energy * start);
  }

  /** The length of the data, in errors. */
  double signal() {
    return Vectors.norm(target);
  }
}
