package org.litinversion.validation.deuteron;

import static org.apache.commons.math3.util.CombinatoricsUtils.factorialLog;

/** Coupling coefficients of whole angular momenta, from Racah's formulas. */
final class Wigner {
  private Wigner() {}

  /** (a b c; 0 0 0). */
  static double threeJ(int a, int b, int c) {
    if (!triangle(a, b, c) || (a + b + c) % 2 != 0) {
      return 0;
    }
    int g = (a + b + c) / 2;
    return sign(g)
        * Math.exp(logDelta(a, b, c) + factorialLog(g) - logFactorials(g - a, g - b, g - c));
  }

  /** {a b c; d e f}. */
  static double sixJ(int a, int b, int c, int d, int e, int f) {
    if (!(triangle(a, b, c) && triangle(a, e, f) && triangle(d, b, f) && triangle(d, e, c))) {
      return 0;
    }
    double deltas = logDelta(a, b, c) + logDelta(a, e, f) + logDelta(d, b, f) + logDelta(d, e, c);
    int first = Math.max(Math.max(a + b + c, a + e + f), Math.max(d + b + f, d + e + c));
    int last = Math.min(a + b + d + e, Math.min(b + c + e + f, a + c + d + f));
    double sum = 0;
    for (int t = first; t <= last; t++) {
      double below =
          logFactorials(t - a - b - c, t - a - e - f, t - d - b - f, t - d - e - c)
              + logFactorials(a + b + d + e - t, b + c + e + f - t, a + c + d + f - t);
      sum += sign(t) * Math.exp(deltas + factorialLog(t + 1) - below);
    }
    return sum;
  }

  /** (−1)ⁿ. */
  static int sign(int n) {
    return n % 2 == 0 ? 1 : -1;
  }

  private static boolean triangle(int a, int b, int c) {
    return Math.abs(a - b) <= c && c <= a + b;
  }

  private static double logDelta(int a, int b, int c) {
    return (logFactorials(a + b - c, a - b + c, b + c - a) - factorialLog(a + b + c + 1)) / 2;
  }

  private static double logFactorials(int... numbers) {
    double sum = 0;
    for (int n : numbers) {
      sum += factorialLog(n);
    }
    return sum;
  }
}
