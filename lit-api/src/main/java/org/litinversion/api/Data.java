package org.litinversion.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Numbers with errors that are integrals of the response against known functions: value_i = ∫ dω
 * R(ω) K_i(ω). Fits, bounds and the audit ask nothing else of their input. A {@link Transform} is
 * one kind. Implement it for another, as an immutable value. lit keeps the object, and changes no
 * array that it gets.
 */
public interface Data {
  /** The name of this kind of data in messages, tables and stored results. */
  String kind();

  /** The value of every row. */
  double[] values();

  /**
   * The standard deviation of every row. A {@link #covariance} may stand in for them, and only a
   * {@link Transform} may lack both. For exact values, give the size of their rounding.
   */
  default Optional<double[]> errors() {
    return Optional.empty();
  }

  /** The covariance of the rows, if they share errors. */
  default Optional<double[][]> covariance() {
    return Optional.empty();
  }

  /**
   * The number of independent samples that the {@link #covariance} was estimated from, if it was.
   * Fits, bounds and the audit then allow for its own noise.
   */
  default OptionalInt samples() {
    return OptionalInt.empty();
  }

  /**
   * K_i(ω) of every row: what a line of strength 1 at ω would give. It must be finite at every pole
   * and wherever R may lie, however far up, and must not grow without limit there.
   */
  double[] ofLine(double omega);

  /**
   * Where R may lie, if the data confine it to a finite interval. Otherwise it may lie anywhere
   * above the threshold.
   */
  default Optional<Interval> support() {
    return Optional.empty();
  }

  /** The energies that the data speak for. R may go on above them, but is not trusted there. */
  Interval range();

  /**
   * The finest structure of R that the data see at an energy in their {@link #range}: σ_I for a
   * transform. Every K_i must be smooth over this distance. Meshes follow it, so a value that is
   * too small costs only time.
   */
  double resolution(double omega);

  /** What tells the rows apart in plots and messages, such as τ; by default their numbers. */
  default double[] positions() {
    return IntStream.rangeClosed(1, values().length).asDoubleStream().toArray();
  }

  /** The name of those positions. */
  default String axis() {
    return "row";
  }

  /** Any further numbers that define the K_i, such as β. Tables and stored results record them. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /** The same rows and errors with other values, as a resample needs them. */
  default Data withValues(double[] newValues) {
    return new Revalued(this, Require.finiteCopy(newValues, values().length, "the data"));
  }
}
