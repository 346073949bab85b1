package org.litinversion.kernel.internal.data;

import java.util.Arrays;
import java.util.function.UnaryOperator;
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
    if (Vectors.largest(kept) == 0) {
      return of(errors);
    }
    double[] fresh = Arrays.stream(kept).map(share -> Math.sqrt(1 - share * share)).toArray();
    int last = errors.length - 1;
    return new Whitening(
        rows -> {
          double[] white = new double[rows.length];
          for (int i = 0; i <= last; i++) {
            double expected = i == 0 ? 0 : kept[i] * rows[i - 1] / errors[i - 1];
            white[i] = (rows[i] / errors[i] - expected) / fresh[i];
          }
          return white;
        },
        white -> {
          double[] rows = new double[white.length];
          for (int i = 0; i <= last; i++) {
            double passedOn = i == last ? 0 : kept[i + 1] * white[i + 1] / fresh[i + 1];
            rows[i] = (white[i] / fresh[i] - passedOn) / errors[i];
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
    return then(new Whitening(remove, remove));
  }

  /**
   * This map, and then the weighted mean of each block of rows, scaled to an error of 1 again.
   *
   * @param starts the first row of each block, and then the number of rows
   */
  Whitening inBlocks(int[] starts, double[] weights) {
    int blocks = starts.length - 1;
    if (blocks == weights.length) {
      return this;
    }
    double[] shares = new double[weights.length];
    for (int b = 0; b < blocks; b++) {
      double norm = Vectors.norm(Arrays.copyOfRange(weights, starts[b], starts[b + 1]));
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        shares[i] = weights[i] / norm;
      }
    }
    return then(
        new Whitening(
            white -> {
              double[] means = new double[blocks];
              for (int b = 0; b < blocks; b++) {
                for (int i = starts[b]; i < starts[b + 1]; i++) {
                  means[b] += shares[i] * white[i];
                }
              }
              return means;
            },
            means -> {
              double[] white = new double[shares.length];
              for (int b = 0; b < blocks; b++) {
                for (int i = starts[b]; i < starts[b + 1]; i++) {
                  white[i] = shares[i] * means[b];
                }
              }
              return white;
            }));
  }

  private Whitening then(Whitening next) {
    return new Whitening(
        rows -> next.apply.apply(apply.apply(rows)),
        white -> transpose.apply(next.transpose.apply(white)));
  }
}
