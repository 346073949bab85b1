package org.litinversion.kernel.internal.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Line;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The matrices that Chebyshev moments give through T_i T_j = (T_{i+j} + T_{|i−j|})/2. Energies are
 * the x of the interval from −1 to 1.
 *
 * @param noise a bound on how far the errors of the moments move an eigenvalue of their overlap
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MomentMatrices(double[] moments, double noise) {
  /**
   * The errors add to an eigenvalue as Σ δ_n cos nθ. Over all θ, that stays within this many |δ|.
   */
  private static final double REACH = 4;

  public static MomentMatrices of(ChebyshevMoments data) {
    double[] errors = Stated.errors(data);
    // Errors that the moments share can add up in full.
    double size =
        data.covariance().isPresent() ? Arrays.stream(errors).sum() : Vectors.norm(errors);
    return new MomentMatrices(data.values(), REACH * size);
  }

  /** Those of (x − root) R, which has one moment less. */
  public MomentMatrices times(double root) {
    double[] product = new double[moments.length - 1];
    Arrays.setAll(product, n -> pair(moments, n, 1) - root * moments[n]);
    return new MomentMatrices(product, (1 + Math.abs(root)) * noise);
  }

  private static double pair(double[] moments, int i, int j) {
    return (moments[i + j] + moments[Math.abs(i - j)]) / 2;
  }

  /**
   * Whether a non-negative response on the interval has them, within their noise or else a slack.
   * That is so just if the matrix μ_{|i−j|} has no negative eigenvalue (Herglotz).
   */
  public boolean arePossible(double slack) {
    int size = moments.length;
    double[] column = moments.clone();
    column[0] += 2 * Math.max(noise, slack);
    // Schur's recursion gives the pivots of such a matrix in size² steps.
    double[] other = column.clone();
    for (int k = 1; k < size && column[0] > 0; k++) {
      double reflection = other[k] / column[0];
      if (!(Math.abs(reflection) < 1)) {
        return false;
      }
      for (int j = 0; j + k < size; j++) {
        double kept = column[j];
        column[j] -= reflection * other[j + k];
        other[j + k] -= reflection * kept;
      }
    }
    return column[0] > 0;
  }

  /**
   * The eigenvalues of x and their strengths, in the directions among the T_i that the moments
   * determine. With all directions, these lines are the Gauss rule of the response.
   */
  public List<Line> lines() {
    int size = moments.length / 2;
    Eigensystem overlap = Eigensystem.of(matrix(moments, size));
    // A negative eigenvalue shows errors that nobody stated.
    double least = Math.max(noise, -2 * Arrays.stream(overlap.values).min().orElseThrow());
    double[][] basis =
        IntStream.range(0, size)
            .filter(k -> overlap.values[k] > least)
            .mapToObj(k -> Vectors.scaled(1 / Math.sqrt(overlap.values[k]), overlap.vectors[k]))
            .toArray(double[][]::new);
    if (basis.length == 0) {
      return List.of();
    }
    double[][] position = matrix(times(0).moments, size);
    double[][] projected = new double[basis.length][];
    Arrays.setAll(projected, k -> Vectors.project(basis, Vectors.project(position, basis[k])));
    for (int i = 0; i < basis.length; i++) {
      for (int j = 0; j < i; j++) {
        projected[j][i] = projected[i][j];
      }
    }
    Eigensystem states = Eigensystem.of(projected);
    double[] source = Vectors.project(basis, Arrays.copyOf(moments, size));
    return Arrays.stream(states.order())
        .mapToObj(
            k -> Line.of(states.values[k], Math.pow(Vectors.dot(states.vectors[k], source), 2)))
        .toList();
  }

  private static double[][] matrix(double[] moments, int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> pair(moments, row, j));
    }
    return matrix;
  }
}
