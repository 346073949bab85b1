package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A linear map W that makes the errors of some rows independent and of size 1, with its transpose.
 * Neither changes its argument.
 */
public record Whitening(UnaryOperator<double[]> apply, UnaryOperator<double[]> transpose) {
  /** For independent errors of these sizes. */
  public static Whitening of(double[] errors) {
    UnaryOperator<double[]> divide =
        rows -> {
          double[] white = new double[rows.length];
          for (int i = 0; i < white.length; i++) {
            white[i] = rows[i] / errors[i];
          }
          return white;
        };
    return new Whitening(divide, divide);
  }

  /** For errors of these sizes, each of which has this correlation with the one before. */
  public static Whitening of(double[] errors, double[] kept) {
    return Vectors.largest(kept) == 0
        ? of(errors)
        : inBlocks(
            Arrays.stream(errors).map(error -> 1 / error).toArray(),
            kept,
            IntStream.rangeClosed(0, errors.length).toArray());
  }

  /**
   * The same, followed by the weighted mean of each block of rows, scaled to an error of 1 again.
   *
   * @param weights the inverse errors
   * @param starts the first row of each block, and then the number of rows
   */
  public static Whitening inBlocks(double[] weights, double[] kept, int[] starts) {
    int blocks = starts.length - 1;
    double[] shares = new double[weights.length];
    for (int b = 0; b < blocks; b++) {
      double norm = Vectors.norm(Arrays.copyOfRange(weights, starts[b], starts[b + 1]));
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        shares[i] = weights[i] / norm / Math.sqrt(1 - kept[i] * kept[i]);
      }
    }
    return new Whitening(
        rows -> {
          double[] white = new double[blocks];
          double before = 0;
          for (int b = 0; b < blocks; b++) {
            for (int i = starts[b]; i < starts[b + 1]; i++) {
              double here = weights[i] * rows[i];
              white[b] += shares[i] * (here - kept[i] * before);
              before = here;
            }
          }
          return white;
        },
        white -> {
          double[] rows = new double[weights.length];
          double passedOn = 0;
          for (int b = blocks - 1; b >= 0; b--) {
            for (int i = starts[b + 1] - 1; i >= starts[b]; i--) {
              double here = shares[i] * white[b];
              rows[i] = weights[i] * (here - passedOn);
              passedOn = kept[i] * here;
            }
          }
          return rows;
        });
  }

  static Whitening of(Covariance covariance) {
    return new Whitening(covariance::whiten, covariance::pullBack);
  }

  /** This map, and then the removal of a unit vector along which the data say nothing. */
  Whitening blindTo(double[] direction) {
    UnaryOperator<double[]> remove =
        white -> {
          double[] rest = white.clone();
          Vectors.addScaled(rest, -Vectors.dot(direction, white), direction);
          return rest;
        };
    return new Whitening(
        rows -> remove.apply(apply.apply(rows)), white -> transpose.apply(remove.apply(white)));
  }
}
