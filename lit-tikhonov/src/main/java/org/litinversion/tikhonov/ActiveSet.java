package org.litinversion.tikhonov;

import java.util.List;
import org.litinversion.kernel.internal.linear.ActiveColumns;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The shortest step t with free_j + normal_j · t ≥ 0 for every j, by Lawson and Hanson's active set
 * on the multipliers.
 */
final class ActiveSet {
  /** An unknown that is negative by less than this share of the largest is rounding. */
  private static final double SLACK = 1e-10;

  /** A bound enters about once; many times more means that rounding has made the search cycle. */
  private static final int ENTRIES_PER_BOUND = 5;

  private final double[][] normals;
  private final double[] free;
  private final ActiveColumns<Integer> active = new ActiveColumns<>();

  ActiveSet(double[][] normals, double[] free) {
    this.normals = normals;
    this.free = free;
  }

  /** Searches from a guess of the active bounds, and tells whether the search ended. */
  boolean settle(List<Integer> guess) {
    guess.forEach(this::add);
    releaseSlackBounds();
    for (int entry = 0; entry < ENTRIES_PER_BOUND * free.length; entry++) {
      double[] values = Vectors.project(normals, step());
      Vectors.addScaled(values, 1, free);
      active.keys().forEach(bound -> values[bound] = 0);
      int worst = 0;
      for (int j = 1; j < values.length; j++) {
        worst = values[j] < values[worst] ? j : worst;
      }
      if (values[worst] >= -SLACK * Vectors.largest(values)) {
        return true;
      }
      add(worst);
      releaseSlackBounds();
    }
    return false;
  }

  List<Integer> bounds() {
    return List.copyOf(active.keys());
  }

  /** The shortest step that meets the active bounds exactly. */
  double[] step() {
    return active.keys().isEmpty()
        ? new double[free.length]
        : Vectors.combine(stepAlongQ(), active.factors().basis());
  }

  /** The share of a direction of t that the active bounds fix, from 0 to 1. */
  double fixedShare(int direction) {
    double sum = 0;
    for (double[] vector : active.factors().basis()) {
      sum += vector[direction] * vector[direction];
    }
    return sum;
  }

  private void releaseSlackBounds() {
    active.optimise(() -> active.factors().solve(stepAlongQ()));
  }

  /** −R⁻ᵀ free. */
  private double[] stepAlongQ() {
    return active
        .factors()
        .solveTransposed(active.keys().stream().mapToDouble(bound -> -free[bound]).toArray());
  }

  private void add(int bound) {
    active.add(bound, normals[bound]);
  }
}
