package org.litinversion.pipeline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.linear.ActiveColumns;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Minimises cost · μ over μ ≥ 0 with |A μ − y| ≤ χ, by Lawson and Hanson's exchange of columns. On
 * a fixed set of columns the optimum has a closed form, whose residual is the dual solution up to a
 * factor. Columns can be added between solutions, which the libraries' solvers do not allow.
 */
final class ConeProgram {
  /** Two further coordinates of this size keep any column independent of the active ones. */
  private static final double NUDGE = 1e-11;

  /** A violation that could cost less than this share of χ|λ| ends the exchange. */
  private static final double TOLERANCE = 1e-4;

  /** Each direction takes a few exchanges; far more happen only in rounding. */
  private static final int EXCHANGES = 60;

  /** Rounding may put the active columns on the cone's edge, where λ would be infinite. */
  private static final double LEAST_SLACK = 1e-6;

  /** A cost that no optimum pays, and whose square is still finite. */
  private static final double PROHIBITIVE = 1e150;

  /** The projected data of a line at some energy, as a unit vector and its length. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Column(double omega, double[] unit, double length) {
    static Column of(double omega, double[] projected) {
      double length = Vectors.norm(projected);
      double[] unit = new double[projected.length + 2];
      Arrays.setAll(unit, i -> i < projected.length && length > 0 ? projected[i] / length : 0);
      double phase =
          Vectors.dot(unit, IntStream.range(0, unit.length).mapToDouble(i -> 1e6 * i).toArray());
      unit[projected.length] = NUDGE * Math.cos(phase);
      unit[projected.length + 1] = NUDGE * Math.sin(phase);
      return new Column(omega, unit, length);
    }
  }

  private final double[] target;
  private final DoubleUnaryOperator weight;
  private final List<Column> columns = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();
  private final ActiveColumns<Integer> active = new ActiveColumns<>();

  /** Zero for the least residual, whatever the cost. */
  private final double radius;

  private double[] residual;
  private double[] dual;

  private ConeProgram(double[] target, DoubleUnaryOperator weight, double radius) {
    this.target = target;
    this.weight = weight;
    this.radius = radius;
    residual = target.clone();
    dual = residual;
  }

  /** The search for the least residual, whose dual solution is that residual. */
  static ConeProgram leastSquares(double[] data) {
    return new ConeProgram(Arrays.copyOf(data, data.length + 2), omega -> 0, 0);
  }

  /** The program for a weight, which starts from this fit. That must lie within the radius. */
  ConeProgram minimising(DoubleUnaryOperator function, double within) {
    ConeProgram program = new ConeProgram(target, function, within);
    columns.forEach(program::add);
    for (int k = 0; k < active.keys().size(); k++) {
      int key = active.keys().get(k);
      program.active.add(key, columns.get(key).unit, active.value(k));
    }
    program.active.optimise(program::optimum);
    return program;
  }

  void add(Column column) {
    double cost = weight.applyAsDouble(column.omega) / column.length;
    columns.add(column);
    // The check of the result deals with energies that no row sees, or whose weight is not finite.
    costs.add(Double.isFinite(cost) ? cost : PROHIBITIVE);
  }

  /** Exchanges columns until none violates the dual constraint. */
  void solve(Progress progress) {
    BitSet barred = new BitSet();
    double size = Vectors.norm(target);
    for (int count = 0;
        count < EXCHANGES * target.length && active.keys().size() < target.length;
        count++) {
      progress.report(0);
      int worst = -1;
      double most = TOLERANCE * Math.max(1, radius) * Vectors.norm(dual) / size;
      for (int j = 0; j < columns.size(); j++) {
        double violation = Vectors.dot(columns.get(j).unit, dual) - costs.get(j);
        if (violation > most && !barred.get(j) && !active.keys().contains(j)) {
          most = violation;
          worst = j;
        }
      }
      if (worst < 0) {
        return;
      }
      if (active.add(worst, columns.get(worst).unit) > NUDGE / 1e3) {
        active.optimise(this::optimum);
      } else {
        active.remove(active.keys().size() - 1);
      }
      barred.set(worst, !active.keys().contains(worst));
    }
  }

  /** With A = Q R and v = R⁻ᵀ cost, the optimum is R⁻¹ (Qᵀ y − τ v), for the τ that uses up χ. */
  private double[] optimum() {
    ThinQr factors = active.factors();
    residual = target.clone();
    double[] coordinates = factors.removeFrom(residual);
    dual = residual;
    if (radius > 0) {
      double[] v =
          factors.solveTransposed(active.keys().stream().mapToDouble(costs::get).toArray());
      double slack =
          Math.sqrt(
              Math.max(
                  LEAST_SLACK * radius * radius,
                  radius * radius - Vectors.dot(residual, residual)));
      double length = Vectors.norm(v);
      dual = Vectors.scaled(length / slack, residual);
      Vectors.addCombination(dual, v, factors.basis());
      for (int k = 0; k < v.length && length > 0; k++) {
        coordinates[k] -= slack * (v[k] / length);
      }
    }
    return factors.solve(coordinates);
  }

  /** λ. */
  double[] dual() {
    return Arrays.copyOf(dual, dual.length - 2);
  }

  /** The least |A μ − y| on the active columns. */
  double residual() {
    return Vectors.norm(residual);
  }
}
