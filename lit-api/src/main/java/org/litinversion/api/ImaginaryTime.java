package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.internal.DecayScale;
import org.litinversion.api.internal.Scatter;

/**
 * A correlator in imaginary time, E(τ) = ∫ dω R(ω) K(ω, τ). The Laplace kernel is exp(−ωτ), and the
 * thermal one adds exp(−ω(β − τ)). τ has the inverse unit of ω.
 *
 * <p>The energies that it speaks for depend on the threshold, so they are those above 0 until it is
 * part of a {@link Problem}.
 */
public final class ImaginaryTime implements Data {
  private final OptionalDouble beta;
  private final double[] tau;
  private final double[] values;
  private final double @Nullable [] errors;
  private final double @Nullable [][] covariance;
  private final OptionalInt samples;
  private final @Nullable Interval range;

  /** Estimated on demand, since most correlators get their errors next. */
  private volatile double @Nullable [] scatter;

  private ImaginaryTime(
      OptionalDouble beta,
      double[] tau,
      double[] values,
      double @Nullable [] errors,
      double @Nullable [][] covariance,
      OptionalInt samples,
      @Nullable Interval range) {
    this.beta = beta;
    this.tau = tau;
    this.values = values;
    this.errors = errors;
    this.covariance = covariance;
    this.samples = samples;
    this.range = range;
  }

  /** Under the kernel exp(−ωτ), at ascending τ ≥ 0. */
  public static ImaginaryTime laplace(double[] tau, double[] values) {
    return of(OptionalDouble.empty(), tau, values);
  }

  /** Under the kernel exp(−ωτ) + exp(−ω(β − τ)), at ascending τ from 0 to β. */
  public static ImaginaryTime thermal(double beta, double[] tau, double[] values) {
    Require.that(Require.finite(beta, "beta") > 0, "beta must be positive, not " + beta);
    return of(OptionalDouble.of(beta), tau, values);
  }

  private static ImaginaryTime of(OptionalDouble beta, double[] tau, double[] values) {
    double[] times = Require.finiteCopy(tau, tau.length, "tau");
    Require.that(times.length > 1, "a correlator needs at least two values of tau");
    Require.ascending(times, "tau");
    Require.that(times[0] >= 0, "tau must not be negative, but starts at " + times[0]);
    double last = times[times.length - 1];
    // Both may have been rounded to six digits.
    if (beta.isPresent() && last > beta.getAsDouble() * (1 + 1e-5)) {
      throw new InvalidInputException(
              "tau must lie from 0 to beta, but reaches "
                  + last
                  + ", and beta is "
                  + beta.getAsDouble())
          .withRemedies(Remedy.Kind.BETA);
    }
    return new ImaginaryTime(
        beta,
        times,
        Require.finiteCopy(values, times.length, "the correlator"),
        null,
        null,
        OptionalInt.empty(),
        null);
  }

  /** With the standard deviation of each value, in place of any earlier errors. */
  public ImaginaryTime withErrors(double[] deviations) {
    double[] copy = Require.finiteCopy(deviations, tau.length, "the error of the correlator");
    Require.that(
        Arrays.stream(copy).allMatch(error -> error > 0),
        "the errors of the correlator must all be positive");
    return new ImaginaryTime(beta, tau, values, copy, null, OptionalInt.empty(), range);
  }

  /** With the covariance of the values, in place of any earlier errors. */
  public ImaginaryTime withCovariance(double[][] matrix) {
    return withCovariance(matrix, OptionalInt.empty());
  }

  /** The same for a covariance of the values that was estimated from some independent samples. */
  public ImaginaryTime withCovariance(double[][] matrix, int count) {
    return withCovariance(matrix, DataChecks.samples(count));
  }

  private ImaginaryTime withCovariance(double[][] matrix, OptionalInt count) {
    double[][] copy = DataChecks.symmetric(matrix, axis(), tau);
    double[] deviations = new double[tau.length];
    Arrays.setAll(deviations, i -> Math.sqrt(copy[i][i]));
    return new ImaginaryTime(beta, tau, values, deviations, copy, count, range);
  }

  /** Other values at the same τ, with the same errors, even if those were estimated. */
  @Override
  public ImaginaryTime withValues(double[] newValues) {
    double[] copy = Require.finiteCopy(newValues, tau.length, "the correlator");
    return new ImaginaryTime(beta, tau, copy, deviations(), covariance, samples, range);
  }

  /** The values and their errors times a factor. */
  public ImaginaryTime times(double factor) {
    return new ImaginaryTime(
        beta,
        tau,
        Multiples.of(values, factor),
        errors == null ? null : Multiples.of(errors, Math.abs(factor)),
        covariance == null ? null : Multiples.ofCovariance(covariance, factor),
        samples,
        range);
  }

  /** The rows at some τ. */
  public ImaginaryTime restrict(Interval times) {
    int[] kept = IntStream.range(0, tau.length).filter(i -> times.contains(tau[i])).toArray();
    Require.that(
        kept.length > 1,
        "fewer than two rows lie at tau from " + times.from() + " to " + times.to());
    ImaginaryTime part = of(beta, select(tau, kept), select(values, kept));
    double[][] matrix = covariance;
    if (matrix != null) {
      return part.withCovariance(
          Arrays.stream(kept).mapToObj(i -> select(matrix[i], kept)).toArray(double[][]::new),
          samples);
    }
    return errors == null ? part : part.withErrors(select(errors, kept));
  }

  private static double[] select(double[] all, int[] kept) {
    return Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
  }

  /** The same rows, with the range that follows from a threshold and the energies of any lines. */
  ImaginaryTime above(double threshold, List<Double> lines, boolean signed) {
    double lowest = lines.stream().reduce(threshold, Math::min);
    if (beta.isPresent() && lowest < 0) {
      throw new InvalidInputException(
              "the thermal kernel holds both signs of the energy, so the threshold and the poles"
                  + " cannot be negative, but one is "
                  + lowest)
          .withRemedies(Remedy.Kind.THRESHOLD);
    }
    double mean =
        DecayScale.of(
            tau,
            values,
            deviations(),
            threshold,
            lines.stream().map(this::ofLine).toList(),
            this::through,
            signed);
    return new ImaginaryTime(
        beta,
        tau,
        values,
        errors,
        covariance,
        samples,
        new Interval(threshold, threshold + DecayScale.REACH * mean));
  }

  /** β, under the thermal kernel. */
  public OptionalDouble beta() {
    return beta;
  }

  /** Whether errors were given. If not, they are estimated from the scatter of the values. */
  public boolean hasStatedErrors() {
    return errors != null;
  }

  /** "laplace" or "thermal". */
  @Override
  public String kind() {
    return beta.isPresent() ? "thermal" : "laplace";
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public Optional<double[]> errors() {
    return Optional.of(deviations());
  }

  private double[] deviations() {
    if (errors != null) {
      return errors.clone();
    }
    double[] found = scatter;
    if (found == null) {
      Require.that(
          tau.length >= Scatter.FEWEST,
          "errors cannot be estimated from "
              + tau.length
              + " values; state them, or give "
              + Scatter.FEWEST
              + " or more");
      found = Scatter.of(tau, values);
      scatter = found;
    }
    return found.clone();
  }

  @Override
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(covariance)
        .map(matrix -> Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
  }

  @Override
  public OptionalInt samples() {
    return samples;
  }

  @Override
  public double[] ofLine(double omega) {
    return through(t -> Math.exp(-omega * t));
  }

  /** The rows of a response whose Laplace transform is given. */
  private double[] through(DoubleUnaryOperator laplace) {
    double[] rows = new double[tau.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = laplace.applyAsDouble(tau[i]);
      if (beta.isPresent()) {
        rows[i] += laplace.applyAsDouble(Math.max(0, beta.getAsDouble() - tau[i]));
      }
    }
    return rows;
  }

  @Override
  public Interval range() {
    return range == null ? above(0, List.of(), false).range() : range;
  }

  /** The latest τ sets it at the threshold, and it grows with the distance from there. */
  @Override
  public double resolution(double omega) {
    double latest = Math.max(tau[tau.length - 1], beta.orElse(0) - tau[0]);
    return 1 / latest + Math.max(0, omega - (range == null ? 0 : range.from())) / 2;
  }

  @Override
  public double[] positions() {
    return tau.clone();
  }

  @Override
  public String axis() {
    return "tau";
  }

  @Override
  public Map<String, Double> parameters() {
    return beta.isPresent() ? Map.of("beta", beta.getAsDouble()) : Map.of();
  }
}
