package org.litinversion.pipeline.internal.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Interval;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.GaussRule;
import org.litinversion.kernel.internal.linear.Vectors;

/** What holds for every spectrum that has the moments of a Lanczos run. */
final class ChainMoments {
  /** Nodes within this share of the spectrum's size are copies of one. */
  static final double COPIES = 1e-9;

  private final double[] alpha;
  private final double[] beta;
  private final double total;
  private final double size;

  private ChainMoments(double[] alpha, double[] beta, double total, double size) {
    this.alpha = alpha;
    this.beta = beta;
    this.total = total;
    this.size = size;
  }

  static ChainMoments of(Spectrum run) {
    double[] alpha = run.alphas();
    double[] beta = run.betas();
    return new ChainMoments(
        alpha, beta, run.total(), Vectors.largest(alpha) + Vectors.largest(beta));
  }

  /**
   * Σ |p_k(z)|² over the orthonormal polynomials; Weyl's disc has the diameter 1/(Im z times that).
   */
  double christoffel(Complex z) {
    Complex before = Complex.ZERO;
    Complex now = Complex.ONE;
    double sum = 1;
    for (int k = 0; k < beta.length && sum < 1 / Math.ulp(1.0); k++) {
      if (beta[k] == 0) {
        return Double.POSITIVE_INFINITY;
      }
      Complex next =
          z.subtract(alpha[k])
              .multiply(now)
              .subtract(before.multiply(k == 0 ? 0 : beta[k - 1]))
              .divide(beta[k]);
      before = now;
      now = next;
      sum += Math.pow(now.abs(), 2);
    }
    return sum;
  }

  /**
   * The least and the most strength below an energy, from the Gauss-Radau rule with a node there.
   */
  Interval below(double energy, int steps) {
    if (Double.isInfinite(energy)) {
      return energy < 0 ? new Interval(0, 0) : new Interval(total, total);
    }
    double shift = 0;
    for (int k = 0; k < steps - 1; k++) {
      shift = beta[k] * (beta[k] / (alpha[k] - energy - shift));
    }
    // The energy is then a node of the rule with one step fewer.
    if (!(Math.abs(shift) < size / Math.sqrt(COPIES))) {
      return below(energy, steps - 1);
    }
    double[] diagonal = Arrays.copyOf(alpha, steps);
    diagonal[steps - 1] = energy + shift;
    GaussRule rule = GaussRule.of(diagonal, Arrays.copyOf(beta, steps - 1));
    DoubleUnaryOperator sum =
        limit ->
            total
                * IntStream.range(0, steps)
                    .filter(k -> rule.node(k) < limit)
                    .mapToDouble(rule::weight)
                    .sum();
    double margin = COPIES * (size + Math.abs(energy));
    return new Interval(sum.applyAsDouble(energy - margin), sum.applyAsDouble(energy + margin));
  }
}
