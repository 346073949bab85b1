package org.litinversion.api.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The eigenvalues of a symmetric tridiagonal matrix with the squares of their eigenvectors' first
 * components, after Golub and Welsch. Implicit QL steps rotate that one row alone, which takes n²
 * operations and no matrix; EJML and Commons Math would form all eigenvectors. A long chain is
 * halved instead, by {@link ChainPiece}, which gives the same rule to rounding.
 */
public final class GaussRule {
  /** Wilkinson's shift converges cubically, in two or three sweeps for each eigenvalue. */
  private static final int MOST_SWEEPS = 200;

  /** QL takes a second or two for this many rows, and keeps more digits of a faint weight. */
  private static final int LONG = 10_000;

  private final double[] diagonal;
  private final double[] coupling;
  private final double[] first;
  private final double scale;

  private GaussRule(double[] diagonal, double[] coupling, double[] first, double scale) {
    this.diagonal = diagonal;
    this.coupling = coupling;
    this.first = first;
    this.scale = scale;
  }

  /** Diagonalises the matrix with this diagonal, where β_i couples rows i and i + 1. */
  public static GaussRule of(double[] alpha, double[] beta) {
    double largest =
        DoubleStream.concat(Arrays.stream(alpha), Arrays.stream(beta))
            .map(Math::abs)
            .max()
            .orElseThrow();
    // A power of two keeps the squares in range and changes no digit.
    double scale = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    double[] diagonal = Arrays.stream(alpha).map(a -> a / scale).toArray();
    double[] coupling =
        Arrays.stream(Arrays.copyOf(beta, alpha.length)).map(b -> b / scale).toArray();
    if (alpha.length > LONG) {
      ChainPiece whole = ChainPiece.of(diagonal, coupling);
      return new GaussRule(whole.values, coupling, whole.first, scale);
    }
    GaussRule rule = new GaussRule(diagonal, coupling, new double[alpha.length], scale);
    rule.iterate();
    return rule;
  }

  private void iterate() {
    first[0] = 1;
    for (int top = 0; top < diagonal.length; top++) {
      for (int sweeps = 0, end = blockEnd(top); end > top; end = blockEnd(top)) {
        if (sweeps++ == MOST_SWEEPS) {
          throw new ArithmeticException("the tridiagonal eigenvalue problem did not converge");
        }
        sweep(top, end);
      }
    }
  }

  private int blockEnd(int top) {
    int end = top;
    while (end < diagonal.length - 1 && Math.abs(coupling[end]) > negligible(end)) {
      end++;
    }
    return end;
  }

  private double negligible(int row) {
    double unit = Math.ulp(1.0) / 2;
    return unit * (Math.abs(diagonal[row]) + Math.abs(diagonal[row + 1]) + unit);
  }

  /** Chases the bulge of one shifted step from the end of a block to its top. */
  private void sweep(int top, int end) {
    double ratio = (diagonal[top + 1] - diagonal[top]) / (2 * coupling[top]);
    double shift =
        diagonal[top] - coupling[top] / (ratio + Math.copySign(Math.hypot(ratio, 1), ratio));
    double pivot = diagonal[end] - shift;
    double sin = 1;
    double cos = 1;
    double moved = 0;
    int row = end - 1;
    for (; row >= top; row--) {
      double bulge = sin * coupling[row];
      double kept = cos * coupling[row];
      double length = Math.sqrt(bulge * bulge + pivot * pivot);
      coupling[row + 1] = length;
      if (length == 0) {
        break;
      }
      sin = bulge / length;
      cos = pivot / length;
      double lower = diagonal[row + 1] - moved;
      double turned = (diagonal[row] - lower) * sin + 2 * cos * kept;
      moved = sin * turned;
      diagonal[row + 1] = lower + moved;
      pivot = cos * turned - kept;
      double component = first[row + 1];
      first[row + 1] = sin * first[row] + cos * component;
      first[row] = cos * first[row] - sin * component;
    }
    diagonal[row + 1] -= moved;
    if (row < top) {
      coupling[top] = pivot;
    }
    coupling[end] = 0;
  }

  /** An eigenvalue; they are in no order. */
  public double node(int k) {
    return scale * diagonal[k];
  }

  /** Its weight. All weights add up to 1. */
  public double weight(int k) {
    return first[k] * first[k];
  }
}
