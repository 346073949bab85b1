package org.litinversion.api.internal;

import java.util.Arrays;

/**
 * The ascending eigenvalues of some rows of a tridiagonal matrix, with the first and the last
 * component of each eigenvector. Two pieces differ from their union by a matrix of rank one, so
 * these numbers suffice to join them. This is Cuppen's divide and conquer, in the stable form of Gu
 * and Eisenstat. With {@link PoleSums} it takes n log² n operations, and memory in proportion to n.
 */
final class ChainPiece {
  /** A coupling below this share of a piece's size is rounding. */
  private static final double NEGLIGIBLE = 2 * Math.ulp(1.0);

  final double[] values;
  final double[] first;
  private final double[] last;
  private int size;

  private ChainPiece(int capacity) {
    values = new double[capacity];
    first = new double[capacity];
    last = new double[capacity];
  }

  /** Of a whole matrix whose largest element is about 1. β_i couples rows i and i + 1. */
  static ChainPiece of(double[] alpha, double[] beta) {
    return of(alpha, beta, 0, alpha.length);
  }

  private static ChainPiece of(double[] alpha, double[] beta, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      return joined(
          of(alpha, beta, from, middle), of(alpha, beta, middle, to), Math.abs(beta[middle - 1]));
    }
    // Each join adds its |β| to the diagonal on both sides.
    double joins =
        (from > 0 ? Math.abs(beta[from - 1]) : 0) + (to < alpha.length ? Math.abs(beta[from]) : 0);
    ChainPiece row = new ChainPiece(1);
    row.append(alpha[from] - joins, 1, 1);
    return row;
  }

  private void append(double value, double head, double tail) {
    values[size] = value;
    first[size] = head;
    last[size++] = tail;
  }

  /** Diagonalises diag(both pieces) + β z zᵀ, where z holds the components that touch. */
  private static ChainPiece joined(ChainPiece top, ChainPiece bottom, double beta) {
    int count = top.size + bottom.size;
    double tolerance =
        NEGLIGIBLE * (Math.max(Math.max(top.largest(), bottom.largest()), beta) + NEGLIGIBLE);
    ChainPiece coupled = new ChainPiece(count);
    ChainPiece settled = new ChainPiece(count);
    double[] z = new double[count];
    for (int i = 0, j = 0; i + j < count; ) {
      boolean upper = j == bottom.size || (i < top.size && top.values[i] <= bottom.values[j]);
      double touching = upper ? top.last[i] : bottom.first[j];
      ChainPiece target = beta * Math.abs(touching) > tolerance ? coupled : settled;
      if (upper) {
        target.append(top.values[i], top.first[i++], 0);
      } else {
        target.append(bottom.values[j], 0, bottom.last[j++]);
      }
      if (beta * Math.abs(touching) > tolerance) {
        z[coupled.size - 1] = Math.sqrt(beta) * touching;
        coupled.separateLastTwo(z, tolerance, settled);
      }
    }
    return merged(coupled.size == 0 ? coupled : coupled.updated(z), settled);
  }

  private double largest() {
    return Math.max(Math.abs(values[0]), Math.abs(values[size - 1]));
  }

  /** Of two values that all but coincide, one combination is not coupled, and so is settled. */
  private void separateLastTwo(double[] z, double tolerance, ChainPiece settled) {
    if (size < 2) {
      return;
    }
    int a = size - 2;
    int b = size - 1;
    double length = Math.sqrt(z[a] * z[a] + z[b] * z[b]);
    double cos = z[b] / length;
    double sin = z[a] / length;
    double gap = values[b] - values[a];
    if (Math.abs(gap * cos * sin) <= tolerance) {
      settled.append(
          values[a] + gap * sin * sin,
          cos * first[a] - sin * first[b],
          cos * last[a] - sin * last[b]);
      z[a] = length;
      size = a;
      append(
          values[b] - gap * sin * sin,
          sin * first[a] + cos * first[b],
          sin * last[a] + cos * last[b]);
    }
  }

  /** After z zᵀ is added. The eigenvector of a root λ has the components z_j / (d_j − λ). */
  private ChainPiece updated(double[] z) {
    double[] poles = Arrays.copyOf(values, size);
    SecularRoots roots = SecularRoots.of(poles, Arrays.copyOf(z, size));
    double[] exact = couplingsOf(roots, poles, z);
    PoleSums.Terms terms =
        (from, to, origin, offset, sums) -> {
          double square = 0;
          double head = 0;
          double tail = 0;
          for (int j = from; j < to; j++) {
            double component = exact[j] / (poles[j] - origin - offset);
            square += component * component;
            head += component * first[j];
            tail += component * last[j];
          }
          sums[0] += square;
          sums[1] += head;
          sums[2] += tail;
        };
    ChainPiece piece = new ChainPiece(size);
    double[] sums = new double[3];
    new PoleSums(poles, new double[3], terms)
        .forEachGap(
            gap -> {
              double origin = roots.origins[gap.index];
              double offset = roots.offsets[gap.index];
              gap.sums(origin, offset, sums);
              double norm = Math.sqrt(sums[0]);
              piece.append(origin + offset, sums[1] / norm, sums[2] / norm);
            });
    return piece;
  }

  /**
   * The z for which the rounded roots are exact: z_j² = Π(λ_i − d_j) / Π'(d_i − d_j). It keeps the
   * eigenvectors of close roots orthogonal, so that the copies of a level share its strength.
   */
  private static double[] couplingsOf(SecularRoots roots, double[] poles, double[] z) {
    double[] origins = roots.origins;
    double[] offsets = roots.offsets;
    PoleSums.Terms factors =
        (from, to, origin, offset, product) -> {
          double all = product[0];
          for (int i = from; i < to; i++) {
            double toPole = poles[i] - origin - offset;
            all *= (origins[i] - origin - offset + offsets[i]) / (toPole == 0 ? 1 : toPole);
          }
          product[0] = all;
        };
    double[] exact = new double[poles.length];
    double[] product = new double[1];
    new PoleSums(poles, new double[] {1}, factors)
        .forEachGap(
            gap -> {
              gap.sums(poles[gap.index], 0, product);
              exact[gap.index] = Math.copySign(Math.sqrt(product[0]), z[gap.index]);
            });
    return exact;
  }

  private static ChainPiece merged(ChainPiece a, ChainPiece b) {
    ChainPiece all = new ChainPiece(a.size + b.size);
    b.sort();
    for (int i = 0, j = 0; i < a.size || j < b.size; ) {
      if (j == b.size || (i < a.size && a.values[i] <= b.values[j])) {
        all.append(a.values[i], a.first[i], a.last[i++]);
      } else {
        all.append(b.values[j], b.first[j], b.last[j++]);
      }
    }
    return all;
  }

  /** By insertion, since only a value that a rotation settled can be out of order. */
  private void sort() {
    for (int k = 1; k < size; k++) {
      for (int i = k; i > 0 && values[i] < values[i - 1]; i--) {
        swapWithPrevious(values, i);
        swapWithPrevious(first, i);
        swapWithPrevious(last, i);
      }
    }
  }

  private static void swapWithPrevious(double[] numbers, int i) {
    double kept = numbers[i];
    numbers[i] = numbers[i - 1];
    numbers[i - 1] = kept;
  }
}
