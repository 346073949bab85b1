package org.litinversion.tikhonov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.tikhonov.Factorisation.Projection;

/**
 * Minimises |A c − b|² + λ² |D c|² at any λ. The free minimum is a filter on the modes; the
 * non-negative one is the nearest point to it, in the metric of that sum, that has c ≥ 0.
 */
final class PenalisedProblem {
  /** If the free minimum is this much larger than the bounded one, their difference is rounding. */
  private static final double CANCELLATION = 1e8;

  private final Factorisation modes;
  private final Projection data;
  private final boolean signed;

  private PenalisedProblem(Factorisation modes, Projection data, boolean signed) {
    this.modes = modes;
    this.data = data;
    this.signed = signed;
  }

  static PenalisedProblem of(Factorisation modes, double[] target, boolean signed) {
    Projection data = modes.project(target);
    return new PenalisedProblem(modes, data, signed);
  }

  /**
   * The minimum, unless λ is too small for double precision.
   *
   * @param guess the bounds that were active at a nearby λ
   */
  Optional<Fit> solve(double lambda, List<Integer> guess) {
    int size = modes.size();
    double[] width = new double[size];
    Arrays.setAll(width, k -> modes.penalised(k) ? 1 / Math.hypot(modes.value(k), lambda) : 1);
    double[] y = new double[size];
    Arrays.setAll(y, k -> modes.value(k) * width[k] * width[k] * data.beta()[k]);
    double[] free = modes.unknowns(y);
    double[][] normals = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        normals[j][k] = modes.share(j, k) * width[k];
      }
    }
    ActiveSet active = new ActiveSet(normals, free);
    if (!signed && !active.settle(guess)) {
      return Optional.empty();
    }
    double[] step = active.step();
    double[] residual = new double[size];
    double roughness = 0;
    double freedom = 0;
    double logVolume = 0;
    for (int k = 0; k < size; k++) {
      y[k] += width[k] * step[k];
      residual[k] = modes.value(k) * y[k] - data.beta()[k];
      freedom += Math.pow(modes.value(k) * width[k], 2) * (1 - active.fixedShare(k));
      if (modes.penalised(k)) {
        roughness += y[k] * y[k];
        logVolume -= 2 * Math.log(lambda * width[k]);
      }
    }
    double[] unknowns = modes.unknowns(y);
    if (!signed) {
      Arrays.setAll(unknowns, j -> Math.max(0, unknowns[j]));
      active.bounds().forEach(j -> unknowns[j] = 0);
    }
    if (!(Vectors.largest(free) <= CANCELLATION * Vectors.largest(unknowns))) {
      return Optional.empty();
    }
    double misfit = Math.hypot(Vectors.norm(residual), data.unreachable());
    return Optional.of(
        new Fit(
            lambda, unknowns, active.bounds(), misfit, Math.sqrt(roughness), freedom, logVolume));
  }
}
