package org.litinversion.api.internal;

/**
 * The eigenvalues of diag(d) + z zᵀ, for ascending d and no z of zero. They are the roots of f(x) =
 * 1 + Σ z_j² / (d_j − x), one above each d. A root is kept as its offset from the nearer pole,
 * which gives its distance from every pole to full precision.
 */
final class SecularRoots {
  /** Three to five steps are usual. Of any two, one halves f or the bracket, which bounds them. */
  private static final int MOST_STEPS = 1000;

  /** The rounding of f, as a share of the size of its terms. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A model of f that gains less than this factor in a step gives way to the other. */
  private static final double SLOW = 0.1;

  /** The places of the sums over the poles below and above x; each is followed by its slope. */
  private static final int BELOW = 0;

  private static final int ABOVE = 2;

  final double[] origins;
  final double[] offsets;
  private final double[] poles;
  private final double[] squares;

  private SecularRoots(double[] poles, double[] z) {
    this.poles = poles;
    squares = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      squares[j] = z[j] * z[j];
    }
    origins = new double[z.length];
    offsets = new double[z.length];
  }

  static SecularRoots of(double[] poles, double[] z) {
    SecularRoots roots = new SecularRoots(poles, z);
    new PoleSums(poles, new double[4], roots::add).forEachGap(roots::find);
    return roots;
  }

  private void add(int from, int to, double origin, double offset, double[] sums) {
    double value = 0;
    double slope = 0;
    for (int j = from; j < to; j++) {
      double inverse = 1 / (poles[j] - origin - offset);
      double term = squares[j] * inverse;
      value += term;
      slope += term * inverse;
    }
    int side = value < 0 ? BELOW : ABOVE;
    sums[side] += value;
    sums[side + 1] += slope;
  }

  private void find(PoleSums.Gap gap) {
    int i = gap.index;
    boolean last = i == poles.length - 1;
    double width = last ? 2 * totalSquare() : poles[i + 1] - poles[i];
    double[] sums = new double[4];
    gap.sums(poles[i], width / 2, sums);
    boolean lower = last || 1 + sums[BELOW] + sums[ABOVE] >= 0;
    int nearer = lower ? i : i + 1;
    double offset = lower ? width / 2 : -width / 2;
    double low = Math.min(0, offset);
    double high = Math.max(0, offset);
    double best = Double.POSITIVE_INFINITY;
    boolean halving = false;
    boolean ownWeight = false;
    for (int steps = 0; ; steps++) {
      double f = 1 + sums[BELOW] + sums[ABOVE];
      if (f < 0) {
        low = offset;
      } else {
        high = offset;
      }
      if (Math.abs(f) <= ROUNDING * (1 - sums[BELOW] + sums[ABOVE])
          || high - low <= ROUNDING * Math.abs(offset)) {
        break;
      }
      if (steps == MOST_STEPS) {
        throw new ArithmeticException("the tridiagonal eigenvalue problem did not converge");
      }
      ownWeight ^= !halving && Math.abs(f) > SLOW * best;
      // The two models can hand the same two points back and forth.
      halving = !halving && Math.abs(f) > best / 2;
      best = Math.min(best, Math.abs(f));
      // The nearer pole stands for itself alone, or for all on its side.
      double near =
          ownWeight ? squares[nearer] / (offset * offset) : sums[(lower ? BELOW : ABOVE) + 1];
      double rest = Math.max(0, sums[BELOW + 1] + sums[ABOVE + 1] - near);
      double side = lower ? 1 : -1;
      double next = side * modelRoot(side * f, side * offset, width, near, rest);
      offset = !halving && next > low && next < high ? next : between(low, high);
      gap.sums(poles[nearer], offset, sums);
    }
    origins[i] = poles[nearer];
    offsets[i] = offset;
  }

  private double totalSquare() {
    double sum = 0;
    for (double square : squares) {
      sum += square;
    }
    return sum;
  }

  /** The root of c − a/x + b/(width − x), which at x has the value f and these two slopes. */
  private static double modelRoot(double f, double x, double width, double near, double rest) {
    double a = near * x * x;
    double b = rest * (width - x) * (width - x);
    double c = f + near * x - rest * (width - x);
    double sum = c * width + a + b;
    double root = Math.sqrt(Math.abs(sum * sum - 4 * c * a * width));
    return sum > 0 ? 2 * a * width / (sum + root) : (sum - root) / (2 * c);
  }

  /** The geometric mean where there is one, since a root may lie many decades nearer its pole. */
  private static double between(double low, double high) {
    return low * high > 0 ? Math.copySign(Math.sqrt(low * high), low) : (low + high) / 2;
  }
}
