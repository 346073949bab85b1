package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import org.litinversion.api.InvalidInputException;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A covariance matrix in its eigenbasis. A singular one claims that some combinations of the rows
 * are exact. They are neither believed nor dropped, but given the scatter that the data show.
 */
public final class Covariance {
  /** A matrix printed with four digits has no eigenvalue more negative than this share. */
  private static final double INDEFINITE = 1e-3;

  private final double[] diagonal;
  private final double[] envelope;
  private final Eigensystem system;
  private final double[] deviations;

  private Covariance(
      double[] diagonal, double[] envelope, Eigensystem system, double[] deviations) {
    this.diagonal = diagonal;
    this.envelope = envelope;
    this.system = system;
    this.deviations = deviations;
  }

  /**
   * Diagonalises a matrix.
   *
   * @param envelope a size for each row, which takes out their units
   * @param scatter the error of the combinations that it calls exact, relative to those sizes
   */
  public static Covariance of(double[][] matrix, double[] envelope, double scatter) {
    double[][] relative = new double[envelope.length][envelope.length];
    double[] diagonal = new double[envelope.length];
    for (int i = 0; i < relative.length; i++) {
      diagonal[i] = Math.sqrt(matrix[i][i]);
      for (int j = 0; j < relative.length; j++) {
        relative[i][j] = matrix[i][j] / envelope[i] / envelope[j];
      }
    }
    Eigensystem system = Eigensystem.of(relative);
    double largest = Vectors.largest(system.values);
    double smallest = Arrays.stream(system.values).min().orElseThrow();
    if (smallest < -INDEFINITE * largest) {
      throw new InvalidInputException("the covariance matrix is not positive semi-definite");
    }
    double cut = Math.max(Envelope.FLOOR * largest, -2 * smallest);
    return new Covariance(
        diagonal,
        envelope,
        system,
        Arrays.stream(system.values)
            .map(value -> value > cut ? Math.sqrt(value) : Math.max(scatter, Math.sqrt(cut)))
            .toArray());
  }

  /** The standard deviation of each row; not a copy. */
  public double[] diagonal() {
    return diagonal;
  }

  /** Maps rows to combinations whose errors are independent and of size 1. */
  public double[] whiten(double[] rows) {
    double[] relative = new double[rows.length];
    Arrays.setAll(relative, i -> rows[i] / envelope[i]);
    double[] white = Vectors.project(system.vectors, relative);
    Arrays.setAll(white, k -> white[k] / deviations[k]);
    return white;
  }

  /** The transpose of {@link #whiten}. */
  public double[] pullBack(double[] white) {
    double[] amplitudes = new double[white.length];
    Arrays.setAll(amplitudes, k -> white[k] / deviations[k]);
    double[] rows = Vectors.combine(amplitudes, system.vectors);
    Arrays.setAll(rows, i -> rows[i] / envelope[i]);
    return rows;
  }

  /** Independent patterns of error, one for each row, whose outer products add up to the matrix. */
  public double[][] patterns() {
    double[][] patterns = new double[deviations.length][envelope.length];
    for (int k = 0; k < patterns.length; k++) {
      for (int i = 0; i < envelope.length; i++) {
        patterns[k][i] = deviations[k] * system.vectors[k][i] * envelope[i];
      }
    }
    return patterns;
  }

  /** The inverse of {@link #whiten}. */
  public double[] colour(double[] white) {
    double[] amplitudes = new double[white.length];
    Arrays.setAll(amplitudes, k -> white[k] * deviations[k]);
    double[] rows = Vectors.combine(amplitudes, system.vectors);
    Arrays.setAll(rows, i -> rows[i] * envelope[i]);
    return rows;
  }
}
