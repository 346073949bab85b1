package org.litinversion.kernel.internal.linear;

import java.util.Arrays;
import org.litinversion.api.Progress;

/**
 * An orthonormal basis that grows by Gram-Schmidt. EJML's QR cannot stop at a tolerance and go on
 * later, nor use the zeros of the matrices here, and a fit spends most of its time in this class.
 */
public final class GramSchmidt {
  private double[][] vectors = new double[0][];
  private double[] lengths = new double[0];

  /** The same by component, with room to grow. Sums of rows are vectorised, but no dot product. */
  private double[][] components = new double[0][];

  /**
   * The span of the columns, each scaled to length 1, with the directions that matter most first.
   * It ends when every column is within the tolerance of it.
   */
  public static GramSchmidt pivoted(double[][] columns, double tolerance, Progress progress) {
    return pivoted(columns, 1, tolerance, progress);
  }

  /** The same for columns of about some size, beside which others may have underflowed. */
  public static GramSchmidt pivoted(
      double[][] columns, double size, double tolerance, Progress progress) {
    double shortest = Math.max(Double.MIN_NORMAL, size * Math.sqrt(Double.MIN_NORMAL));
    double[][] rests = new double[columns.length][];
    Arrays.setAll(rests, j -> unit(columns[j], shortest));
    GramSchmidt span = new GramSchmidt();
    double[] next =
        Arrays.stream(rests).filter(rest -> Vectors.largest(rest) > 0).findFirst().orElseThrow();
    while (span.size() < next.length) {
      progress.report(0);
      span.add(next.clone());
      double[] newest = span.vectors[span.size() - 1];
      double longest = 0;
      for (double[] rest : rests) {
        Vectors.addScaled(rest, -Vectors.dot(newest, rest), newest);
        double square = Vectors.dot(rest, rest);
        if (square > longest) {
          longest = square;
          next = rest;
        }
      }
      if (longest <= tolerance * tolerance) {
        break;
      }
    }
    return span;
  }

  /** A column that has underflowed has no direction, and stays zero. */
  private static double[] unit(double[] column, double shortest) {
    double length = Vectors.norm(column);
    return Vectors.scaled(length < shortest ? 0 : 1 / length, column);
  }

  /** Takes over a vector that is no shorter than the earlier ones, which count as padded with 0. */
  public void add(double[] vector) {
    // The second pass removes what rounding has left of the span.
    removeFrom(vector);
    double length = removeFrom(vector);
    vectors = Arrays.copyOf(vectors, size() + 1);
    lengths = Arrays.copyOf(lengths, size());
    vectors[size() - 1] = Vectors.scaled(1 / length, vector);
    lengths[size() - 1] = length;
    store(vectors[size() - 1]);
  }

  private void store(double[] unit) {
    int known = components.length;
    int room = known == 0 ? 0 : components[0].length;
    int needed = room < size() ? 2 * size() : room;
    components = Arrays.copyOf(components, unit.length);
    for (int i = 0; i < unit.length; i++) {
      if (i >= known || needed > room) {
        components[i] = i < known ? Arrays.copyOf(components[i], needed) : new double[needed];
      }
      components[i][size() - 1] = unit[i];
    }
  }

  /** Removes this span's part from a vector, and returns the length of the rest. */
  public double removeFrom(double[] vector) {
    double[] coordinates = project(vector);
    for (int k = 0; k < coordinates.length; k++) {
      subtract(vector, coordinates[k], vectors[k]);
    }
    return Math.sqrt(Vectors.dot(vector, vector));
  }

  private static void subtract(double[] vector, double amount, double[] unit) {
    for (int i = 0; i < unit.length; i++) {
      vector[i] -= amount * unit[i];
    }
  }

  /** The unit vectors; not a copy. */
  public double[][] vectors() {
    return vectors;
  }

  public int size() {
    return vectors.length;
  }

  /** One of the unit vectors; not a copy. */
  public double[] vector(int k) {
    return vectors[k];
  }

  /** The length of what was new in the k-th vector: the diagonal of R in A = QR. */
  public double length(int k) {
    return lengths[k];
  }

  /** The logarithm of the volume that the added vectors span. */
  public double logVolume() {
    double sum = 0;
    for (double length : lengths) {
      sum += Math.log(length);
    }
    return sum;
  }

  /** A vector's coordinates. */
  public double[] project(double[] vector) {
    double[] coordinates = new double[size()];
    Vectors.addCombination(coordinates, vector, components);
    return coordinates;
  }
}
