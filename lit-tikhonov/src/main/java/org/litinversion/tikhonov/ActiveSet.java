package org.litinversion.tikhonov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The shortest step t with free_j + normal_j · t ≥ 0 for every j, by Lawson and Hanson's active set
 * on the multipliers. The normals of the active bounds are kept as Q R, which is updated in place;
 * EJML's update keeps no thin Q and refuses the nearly dependent columns that arise here.
 */
final class ActiveSet {
  /** An unknown that is negative by less than this share of the largest is rounding. */
  private static final double SLACK = 1e-10;

  /** A bound enters about once; many times more means that rounding has made the search cycle. */
  private static final int ENTRIES_PER_BOUND = 5;

  private final double[][] normals;
  private final double[] free;
  private final List<Integer> active = new ArrayList<>();
  private final List<double[]> q = new ArrayList<>();

  /** The columns of R. */
  private final List<double[]> r = new ArrayList<>();

  /** By bound; zero unless it is active. */
  private final double[] multipliers;

  ActiveSet(double[][] normals, double[] free) {
    this.normals = normals;
    this.free = free;
    multipliers = new double[free.length];
  }

  /** Searches from a guess of the active bounds, and tells whether the search ended. */
  boolean settle(List<Integer> guess) {
    guess.forEach(this::add);
    releaseSlackBounds();
    for (int entry = 0; entry < ENTRIES_PER_BOUND * free.length; entry++) {
      double[] values = Vectors.project(normals, step());
      Vectors.addScaled(values, 1, free);
      active.forEach(bound -> values[bound] = 0);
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
    return List.copyOf(active);
  }

  /** The shortest step that meets the active bounds exactly. */
  double[] step() {
    return active.isEmpty()
        ? new double[free.length]
        : Vectors.combine(stepAlongQ(), q.toArray(double[][]::new));
  }

  /** The share of a direction of t that the active bounds fix, from 0 to 1. */
  double fixedShare(int direction) {
    double sum = 0;
    for (double[] vector : q) {
      sum += vector[direction] * vector[direction];
    }
    return sum;
  }

  /** Moves the multipliers to their optimum, dropping each bound whose own reaches zero. */
  private void releaseSlackBounds() {
    while (true) {
      double[] optimum = optimalMultipliers();
      int blocking = -1;
      double reach = 1;
      for (int k = 0; k < optimum.length; k++) {
        double now = multipliers[active.get(k)];
        if (optimum[k] < 0 && now / (now - optimum[k]) <= reach) {
          reach = now / (now - optimum[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < optimum.length; k++) {
        int bound = active.get(k);
        multipliers[bound] = Math.max(0, (1 - reach) * multipliers[bound] + reach * optimum[k]);
      }
      if (blocking < 0) {
        return;
      }
      remove(blocking);
    }
  }

  /** −R⁻ᵀ free. */
  private double[] stepAlongQ() {
    double[] step = new double[active.size()];
    for (int k = 0; k < step.length; k++) {
      step[k] = -(free[active.get(k)] + Vectors.dot(step, r.get(k))) / r.get(k)[k];
    }
    return step;
  }

  private double[] optimalMultipliers() {
    double[] rest = stepAlongQ();
    double[] optimum = new double[rest.length];
    for (int k = rest.length - 1; k >= 0; k--) {
      optimum[k] = rest[k] / r.get(k)[k];
      Vectors.addScaled(rest, -optimum[k], r.get(k));
    }
    return optimum;
  }

  private void add(int bound) {
    double[] vector = normals[bound].clone();
    double[] column = new double[free.length];
    // Gram-Schmidt keeps Q orthogonal only if it is done twice.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < q.size(); k++) {
        double share = Vectors.dot(q.get(k), vector);
        column[k] += share;
        Vectors.addScaled(vector, -share, q.get(k));
      }
    }
    double length = Vectors.norm(vector);
    column[q.size()] = length;
    Arrays.setAll(vector, i -> vector[i] / length);
    q.add(vector);
    r.add(column);
    active.add(bound);
  }

  /** Deletes a column of R, and makes R triangular again by Givens rotations. */
  private void remove(int position) {
    multipliers[active.remove(position)] = 0;
    r.remove(position);
    for (int k = position; k < r.size(); k++) {
      double length = Math.hypot(r.get(k)[k], r.get(k)[k + 1]);
      double cos = r.get(k)[k] / length;
      double sin = r.get(k)[k + 1] / length;
      for (double[] column : r.subList(k, r.size())) {
        double upper = column[k];
        column[k] = cos * upper + sin * column[k + 1];
        column[k + 1] = cos * column[k + 1] - sin * upper;
      }
      r.get(k)[k + 1] = 0;
      double[] first = q.get(k);
      double[] second = q.get(k + 1);
      for (int i = 0; i < first.length; i++) {
        double upper = first[i];
        first[i] = cos * upper + sin * second[i];
        second[i] = cos * second[i] - sin * upper;
      }
    }
    q.remove(q.size() - 1);
  }
}
