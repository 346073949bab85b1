package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;

/**
 * A linear map W that makes the errors of some rows independent and of size 1, with its transpose.
 */
public record Whitening(UnaryOperator<double[]> apply, UnaryOperator<double[]> transpose) {
  /** For errors of these sizes, each of which has this correlation with the one before. */
  public static Whitening of(double[] errors, double[] kept) {
    double[] fresh = Arrays.stream(kept).map(share -> Math.sqrt(1 - share * share)).toArray();
    int last = errors.length - 1;
    return new Whitening(
        rows ->
            IntStream.rangeClosed(0, last)
                .mapToDouble(
                    i ->
                        (rows[i] / errors[i] - (i == 0 ? 0 : kept[i] * rows[i - 1] / errors[i - 1]))
                            / fresh[i])
                .toArray(),
        white ->
            IntStream.rangeClosed(0, last)
                .mapToDouble(
                    i ->
                        (white[i] / fresh[i]
                                - (i == last ? 0 : kept[i + 1] * white[i + 1] / fresh[i + 1]))
                            / errors[i])
                .toArray());
  }

  /** For the covariance that some data state. */
  public static Whitening ofCovariance(Transform data) {
    Covariance covariance = DataErrors.of(data).covariance().orElseThrow();
    return new Whitening(covariance::whiten, covariance::pullBack);
  }

  /** With one more row, whose error is independent. */
  public Whitening followedBy(double error) {
    return new Whitening(extended(apply, error), extended(transpose, error));
  }

  private static UnaryOperator<double[]> extended(UnaryOperator<double[]> map, double error) {
    return rows -> {
      double[] all = Arrays.copyOf(map.apply(Arrays.copyOf(rows, rows.length - 1)), rows.length);
      all[rows.length - 1] = rows[rows.length - 1] / error;
      return all;
    };
  }
}
