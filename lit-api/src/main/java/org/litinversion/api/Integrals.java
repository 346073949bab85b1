package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The integrals of one result, in the order of their weights. Immutable. */
public final class Integrals {
  private final List<Integral> all;
  private final Optional<double[][]> covariance;
  private final List<Warning> warnings;
  private final Audit audit;
  private final Map<Integer, Integral> tails;
  private final List<Remark> remarks;

  /** A named statement that belongs with the numbers, such as a convention or an assumption. */
  public record Remark(String name, String text) {}

  private Integrals(
      List<Integral> all,
      Optional<double[][]> covariance,
      List<Warning> warnings,
      Audit audit,
      Map<Integer, Integral> tails,
      List<Remark> remarks) {
    this.audit = audit;
    this.tails = tails;
    this.remarks = remarks;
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
    return new Integrals(
        List.copyOf(all),
        covariance.map(Integrals::copy),
        List.copyOf(warnings),
        Audit.NONE,
        Map.of(),
        List.of());
  }

  /** With the findings of their audit, their tails by index, and remarks. */
  public Integrals described(Audit findings, Map<Integer, Integral> beyond, List<Remark> said) {
    Require.that(
        beyond.keySet().stream().allMatch(index -> index >= 0 && index < all.size()),
        "a tail belongs to none of the integrals");
    return new Integrals(
        all, covariance, warnings, findings, Map.copyOf(beyond), List.copyOf(said));
  }

  /** With one more warning. */
  public Integrals withWarning(String code, String message) {
    List<Warning> more =
        Stream.concat(warnings.stream(), Stream.of(new Warning(code, message))).toList();
    return new Integrals(all, covariance, more, audit, tails, remarks);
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

  /** How the values compare with their direct sums and their bounds. */
  public Audit audit() {
    return audit;
  }

  /**
   * For a weight that was given no range, what the result has above its trusted range, if anything.
   * It is an extrapolation, and is not part of the integral's value.
   */
  public Optional<Integral> tail(int index) {
    return Optional.ofNullable(tails.get(index));
  }

  /** The conventions and the assumptions behind the numbers. */
  public List<Remark> remarks() {
    return remarks;
  }
}
