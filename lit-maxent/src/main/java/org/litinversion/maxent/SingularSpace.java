package org.litinversion.maxent;

import java.util.Arrays;
import java.util.Optional;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.linear.WeightedGram;

/**
 * Bryan's reduction. With A = Σ s_k u_k v_kᵀ, the maximum has the exponents z = Σ y_k s_k v_k, and
 * y minimises α|y|²/2 − β·y + Σ_j m_j ∫ ratio(z_j) dz, with β_k = u_k·b. That is convex, so
 * Newton's method with a line search converges from anywhere.
 */
final class SingularSpace {
  /** Weaker directions than this share of the strongest lie below the error of the mesh. */
  private static final double WEAKEST = 1e-9;

  /** A step is the last if it moves the strengths by less than this; it leaves the square of it. */
  private static final double TOLERANCE = 1e-5;

  /** A few steps suffice from the α before, unless the response is collapsing into lines. */
  private static final int MOST_STEPS = 40;

  /** A step that must be halved more often than this is lost in rounding. */
  private static final int MOST_HALVINGS = 40;

  /** Armijo's share of the promised descent. */
  private static final double SUFFICIENT = 0.1;

  private final Entropy entropy;
  private final double[] model;

  /** s_k v_k. */
  private final double[][] directions;

  private final double[] beta;
  private final double unreachable;

  private SingularSpace(
      Entropy entropy, double[] model, double[][] directions, double[] beta, double unreachable) {
    this.entropy = entropy;
    this.model = model;
    this.directions = directions;
    this.beta = beta;
    this.unreachable = unreachable;
  }

  /** The problem |A a − b|², given the decomposition of A / scale. */
  static SingularSpace of(
      SingularSystem system, double scale, double[] target, double[] model, Entropy entropy) {
    int rank = 1;
    while (rank < system.size() && system.value(rank) > WEAKEST * system.value(0)) {
      rank++;
    }
    double[][] directions = new double[rank][];
    Arrays.setAll(directions, k -> Vectors.scaled(scale * system.value(k), system.right(k)));
    double[] beta = Arrays.copyOf(system.project(target), rank);
    double[] rest = target.clone();
    Vectors.addScaled(rest, -1, system.combineLeft(Arrays.copyOf(beta, system.size())));
    double unreachable = Vectors.norm(rest);
    return new SingularSpace(entropy, model, directions, beta, unreachable);
  }

  /** The y of the default model. */
  double[] origin() {
    return new double[beta.length];
  }

  /**
   * Moves y to the minimum for this α, unless double precision cannot reach it.
   *
   * @param beforeStep may cancel the work
   */
  Optional<Fit> solve(double alpha, double[] y, Runnable beforeStep) {
    for (int count = 0; count < MOST_STEPS; count++) {
      beforeStep.run();
      double[] z = Vectors.combine(y, directions);
      double[] gradient = residual(strengths(z));
      Vectors.addScaled(gradient, alpha, y);
      double[] slopes = new double[z.length];
      Arrays.setAll(slopes, j -> model[j] == 0 ? 0 : model[j] * entropy.slope(z[j]));
      Optional<WeightedGram> hessian = WeightedGram.of(directions, slopes, alpha);
      if (hessian.isEmpty()) {
        return Optional.empty();
      }
      double[] step = hessian.get().solve(Vectors.scaled(-1, gradient));
      double[] shift = Vectors.combine(step, directions);
      double moved = 0;
      for (int j = 0; j < z.length; j++) {
        moved += slopes[j] * shift[j] * shift[j];
      }
      double length =
          length(z, shift, alpha * Vectors.dot(step, step), -Vectors.dot(gradient, step));
      if (length == 0) {
        return Optional.empty();
      }
      Vectors.addScaled(y, length, step);
      if (length == 1 && moved < TOLERANCE * TOLERANCE * Arrays.stream(slopes).sum()) {
        return Optional.of(fit(alpha, y, hessian.get().logDeterminant(alpha)));
      }
    }
    return Optional.empty();
  }

  /** The share of a Newton step that descends enough, or 0 if there is none. */
  private double length(double[] z, double[] shift, double quadratic, double descent) {
    double length = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double rise = quadratic * length * length / 2;
      for (int j = 0; j < z.length; j++) {
        rise += model[j] == 0 ? 0 : model[j] * entropy.excess(z[j], length * shift[j]);
      }
      if (rise <= (1 - SUFFICIENT) * length * descent) {
        return length;
      }
      length /= 2;
    }
    return 0;
  }

  private double[] strengths(double[] z) {
    double[] strengths = new double[z.length];
    Arrays.setAll(strengths, j -> model[j] == 0 ? 0 : model[j] * entropy.ratio(z[j]));
    return strengths;
  }

  private double[] residual(double[] strengths) {
    double[] residual = Vectors.project(directions, strengths);
    Vectors.addScaled(residual, -1, beta);
    return residual;
  }

  private Fit fit(double alpha, double[] y, double logVolume) {
    double[] z = Vectors.combine(y, directions);
    double[] strengths = strengths(z);
    double sum = 0;
    for (int j = 0; j < z.length; j++) {
      sum += model[j] == 0 ? 0 : model[j] * entropy.value(z[j]);
    }

    double misfit = Math.hypot(Vectors.norm(residual(strengths)), unreachable);
    return new Fit(alpha, strengths, misfit, sum, logVolume);
  }
}
