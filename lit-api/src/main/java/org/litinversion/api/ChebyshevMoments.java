package org.litinversion.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.internal.Digits;

/**
 * The moments μ_n = ∫ dω R(ω) T_n(x) for n = 0, 1, …, with x = (2ω − A − B)/(B − A) on an interval
 * from A to B, and no damping. An inversion turns many precise ones into a spectrum, and fits few
 * or noisy ones as they are.
 */
public final class ChebyshevMoments implements Data {
  /** A recursion in double precision leaves about this share of the largest moment as error. */
  private static final double FLOOR = 1e-14;

  /** Nobody rounds to this share of the largest moment, so such short numbers are exact. */
  private static final double COARSE = 0.01;

  private final Interval interval;
  private final double[] values;
  private final double[] errors;
  private final boolean stated;
  private final double @Nullable [][] covariance;

  private ChebyshevMoments(
      Interval interval,
      double[] values,
      double[] errors,
      boolean stated,
      double @Nullable [][] covariance) {
    this.interval = interval;
    this.values = values;
    this.errors = errors;
    this.stated = stated;
    this.covariance = covariance;
  }

  /**
   * Two or more moments, from μ_0 on. Until errors are given, they are exact to their last digit.
   */
  public static ChebyshevMoments of(Interval interval, double[] moments) {
    Require.that(interval.length() > 0, "the interval of the moments has no length");
    Require.that(moments.length > 1, "at least two moments are needed");
    double[] copy = Require.finiteCopy(moments, moments.length, "a moment");
    double largest = Arrays.stream(copy).map(Math::abs).max().orElseThrow();
    double[] errors =
        Arrays.stream(Digits.rounding(copy))
            .map(e -> Math.max(e > COARSE * largest ? 0 : e, FLOOR * largest))
            .toArray();
    return new ChebyshevMoments(interval, copy, errors, false, null);
  }

  /** With the standard deviation of each moment, in place of any earlier errors. */
  public ChebyshevMoments withErrors(double[] deviations) {
    double[] copy = Require.finiteCopy(deviations, values.length, "the error of the moments");
    Require.that(
        Arrays.stream(copy).allMatch(error -> error > 0),
        "the errors of the moments must all be positive");
    return new ChebyshevMoments(interval, values, copy, true, null);
  }

  /** With the covariance of the moments, in place of any earlier errors. */
  public ChebyshevMoments withCovariance(double[][] matrix) {
    double[][] copy = DataChecks.symmetric(matrix, axis(), positions());
    double[] deviations =
        IntStream.range(0, copy.length).mapToDouble(n -> Math.sqrt(copy[n][n])).toArray();
    return new ChebyshevMoments(interval, values, deviations, true, copy);
  }

  @Override
  public ChebyshevMoments withValues(double[] newValues) {
    double[] copy = Require.finiteCopy(newValues, values.length, "a moment");
    return new ChebyshevMoments(interval, copy, errors, stated, covariance);
  }

  /** The moments and their errors times a factor. */
  public ChebyshevMoments times(double factor) {
    return new ChebyshevMoments(
        interval,
        Multiples.of(values, factor),
        Multiples.of(errors, Math.abs(factor)),
        stated,
        covariance == null ? null : Multiples.ofCovariance(covariance, factor));
  }

  /** The moments whose n lies in a range, which must hold 0 and 1. */
  public ChebyshevMoments restrict(Interval orders) {
    Require.that(
        orders.contains(0) && orders.contains(1),
        "the moments that are used must start with n = 0 and 1");
    int count = (int) Math.min(values.length, orders.to() + 1);
    return new ChebyshevMoments(
        interval,
        Arrays.copyOf(values, count),
        Arrays.copyOf(errors, count),
        stated,
        covariance == null
            ? null
            : Arrays.stream(covariance, 0, count)
                .map(row -> Arrays.copyOf(row, count))
                .toArray(double[][]::new));
  }

  /** Whether errors were given. If not, they are those of the last digit. */
  public boolean hasStatedErrors() {
    return stated;
  }

  /** "chebyshev". */
  @Override
  public String kind() {
    return "chebyshev";
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public Optional<double[]> errors() {
    return Optional.of(errors.clone());
  }

  @Override
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(covariance)
        .map(matrix -> Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
  }

  private double x(double omega) {
    return ((omega - interval.from()) - (interval.to() - omega)) / interval.length();
  }

  @Override
  public double[] ofLine(double omega) {
    double x = x(omega);
    double[] rows = new double[values.length];
    rows[0] = 1;
    rows[1] = x;
    for (int n = 2; n < rows.length; n++) {
      rows[n] = 2 * x * rows[n - 1] - rows[n - 2];
    }
    return rows;
  }

  /** The interval. */
  @Override
  public Optional<Interval> support() {
    return Optional.of(interval);
  }

  /** The interval. */
  @Override
  public Interval range() {
    return interval;
  }

  /** The gap between the zeros of the last polynomial, which crowd at both ends. */
  @Override
  public double resolution(double omega) {
    double x = x(omega);
    double order = values.length;
    return Math.PI
        / 2
        * interval.length()
        * (Math.sqrt(Math.max(0, 1 - x * x)) + 1 / order)
        / order;
  }

  @Override
  public double[] positions() {
    return IntStream.range(0, values.length).asDoubleStream().toArray();
  }

  @Override
  public String axis() {
    return "n";
  }
}
