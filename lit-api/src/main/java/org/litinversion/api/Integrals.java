package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The integrals of one result, in the order of their weights. Immutable. */
public final class Integrals {
  private final List<Integral> all;
  private final Optional<double[][]> covariance;
  private final List<Warning> warnings;

  private Integrals(List<Integral> all, Optional<double[][]> covariance, List<Warning> warnings) {
    this.all = all;
    this.covariance = covariance;
    this.warnings = warnings;
  }

  /** One or more integrals. The pipeline and the JSON reader make these. */
  public static Integrals of(
      List<Integral> all, Optional<double[][]> covariance, List<Warning> warnings) {
    Require.that(!all.isEmpty(), "there are no integrals");
    covariance.ifPresent(
        rows ->
            Require.that(
                rows.length == all.size(), "the covariance needs one row for each integral"));
    return new Integrals(List.copyOf(all), covariance.map(Integrals::copy), List.copyOf(warnings));
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Require.finiteCopy(row, matrix.length, "a row of the covariance"))
        .toArray(double[][]::new);
  }

  /** Every integral. */
  public List<Integral> all() {
    return all;
  }

  /** One of them. */
  public Integral get(int index) {
    return all.get(index);
  }

  /**
   * The covariance of the values, where the result has a band. Its rank is below the number of
   * draws.
   */
  public Optional<double[][]> covariance() {
    return covariance.map(Integrals::copy);
  }

  /** The reasons to doubt these integrals, beyond those of their result. */
  public List<Warning> warnings() {
    return warnings;
  }
}
