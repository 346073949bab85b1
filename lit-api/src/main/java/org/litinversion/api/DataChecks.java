package org.litinversion.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.Words;

/** Refuses data that make no problem with a threshold and some poles. */
final class DataChecks {
  /** Fewer points above the threshold cannot tell a response from the error of its transform. */
  private static final int MIN_POINTS = 8;

  /** A longer table takes many minutes, and most often has its σ_I in the wrong unit. */
  private static final int MAX_WIDTHS = 20_000;

  /** A covariance printed with five digits or more is symmetric to this share of its diagonal. */
  private static final double SYMMETRY = 1e-4;

  private DataChecks() {}

  static void require(Data data, double threshold, int poles) {
    Interval range = data.range();
    if (threshold >= range.to()) {
      throw new InvalidInputException(
              "the threshold "
                  + threshold
                  + " lies beyond the data, which end at "
                  + range.to()
                  + (data instanceof Transform table && !(table.kernel() instanceof StandardKernel)
                      ? Words.OWN_KERNEL
                      : ""))
          .withRemedies(Remedy.Kind.THRESHOLD);
    }
    if (data instanceof Transform table) {
      ofTable(table, threshold, poles);
    } else {
      ofRows(data, poles);
      // An interval that fits a spectrum tightly starts above its threshold.
      if (!(data instanceof ChebyshevMoments)) {
        requireInSupport(data, threshold, "the threshold");
      }
      requireInSupport(data, range.to(), "the end of the range");
    }
  }

  private static void ofTable(Transform table, double threshold, int poles) {
    long above = Arrays.stream(table.sigmaR()).filter(sigmaR -> sigmaR >= threshold).count();
    Require.that(
        above >= MIN_POINTS + poles,
        "too few points: "
            + above
            + " at or above the threshold, and at least "
            + (MIN_POINTS + poles)
            + " are needed");
    if (table.range().to() - threshold > MAX_WIDTHS * table.sigmaI()) {
      throw new InvalidInputException(
              "the data reach more than "
                  + MAX_WIDTHS
                  + " sigma_I above the threshold; check the unit of sigma_I, or invert a shorter"
                  + " range")
          .withRemedies(Remedy.Kind.SIGMA_I);
    }
    Require.that(
        Arrays.stream(table.values()).anyMatch(value -> value != 0),
        "the transform is zero everywhere");
  }

  /** A transform has checked all this of itself. */
  private static void ofRows(Data data, int poles) {
    Require.that(!data.kind().isBlank(), "data need a name for their kind");
    String name = "the " + data.kind() + " data";
    int size = data.values().length;
    Require.that(
        size > 1 + poles,
        "too few points: "
            + name
            + " have "
            + size
            + ", and at least "
            + (2 + poles)
            + " are needed");
    double[] positions = Require.finiteCopy(data.positions(), size, "the axis of " + name);
    IntFunction<String> row = i -> " at " + data.axis() + " = " + positions[i];
    requireEach(data.values(), Double::isFinite, "the values of " + name + " must be finite", row);
    Require.that(Arrays.stream(data.values()).anyMatch(v -> v != 0), name + " are zero everywhere");
    Require.that(data.range().length() > 0, "the range of " + name + " has no length");
    data.parameters().forEach((key, value) -> Require.finite(value, key));
    Optional<double[][]> covariance =
        data.covariance().map(matrix -> symmetric(matrix, data.axis(), positions));
    if (data.samples().isPresent()) {
      Require.that(covariance.isPresent(), name + " state a number of samples, but no covariance");
      var unused = samples(data.samples().getAsInt());
    }
    Require.that(
        data.errors().isPresent() || covariance.isPresent(),
        name + " need errors or a covariance; for exact values, give the size of their rounding");
    if (data.errors().isEmpty()) {
      return;
    }
    double[] errors = data.errors().get();
    Require.that(
        errors.length == size, name + " have " + errors.length + " errors for " + size + " values");
    requireEach(
        errors,
        error -> error > 0 && Double.isFinite(error),
        "the errors of " + name + " must be positive and finite",
        row);
    for (int i = 0; covariance.isPresent() && i < size; i++) {
      if (Math.abs(Math.sqrt(covariance.get()[i][i]) / errors[i] - 1) > SYMMETRY) {
        throw new InvalidInputException(
            "the errors of "
                + name
                + " contradict their covariance"
                + row.apply(i)
                + "; give only one of them");
      }
    }
  }

  private static void requireEach(
      double[] values, DoublePredicate valid, String rule, IntFunction<String> row) {
    for (int i = 0; i < values.length; i++) {
      if (!valid.test(values[i])) {
        throw new InvalidInputException(rule + ", but one is " + values[i] + row.apply(i));
      }
    }
  }

  static void requireInSupport(Data data, double energy, String what) {
    Optional<Interval> support = data.support();
    if (support.isPresent() && !support.get().contains(energy)) {
      throw new InvalidInputException(
          what
              + ", "
              + energy
              + ", lies outside the support of the "
              + data.kind()
              + " data, "
              + support.get().from()
              + " to "
              + support.get().to());
    }
  }

  /** The number of samples behind a covariance. */
  static OptionalInt samples(int count) {
    Require.that(count > 1, "a covariance needs at least two samples, not " + count);
    return OptionalInt.of(count);
  }

  /** A copy of the covariance of rows at some positions, made symmetric to the last digit. */
  static double[][] symmetric(double[][] matrix, String axis, double[] positions) {
    int size = positions.length;
    Require.that(
        matrix.length == size,
        "the covariance has " + matrix.length + " rows for " + size + " points");
    Limit.COVARIANCE_ROWS.require(size, InvalidInputException::new);
    double[][] copy = new double[size][];
    double[] deviations = new double[size];
    for (int i = 0; i < size; i++) {
      copy[i] = Require.finiteCopy(matrix[i], size, "a row of the covariance");
      Require.that(
          copy[i][i] > 0,
          "the covariance needs a positive diagonal, but has "
              + copy[i][i]
              + " at "
              + axis
              + " = "
              + positions[i]
              + "; leave out a row that has no error");
      deviations[i] = Math.sqrt(copy[i][i]);
      for (int j = 0; j < i; j++) {
        if (Math.abs(copy[i][j] - copy[j][i]) > SYMMETRY * deviations[i] * deviations[j]) {
          throw new InvalidInputException(
              "the covariance is not symmetric between "
                  + axis
                  + " = "
                  + positions[j]
                  + " and "
                  + positions[i]);
        }
        copy[i][j] = copy[j][i];
      }
    }
    return copy;
  }
}
