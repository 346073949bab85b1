package org.litinversion.pipeline.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Progress;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * All non-negative responses whose whitened residual is no longer than χ, in the directions that a
 * kernel reaches. Its least ∫ f dμ is at least λ · y − χ|λ| for any λ with λ · k(ω) ≤ f(ω).
 */
final class FeasibleSet {
  /** The true rows lie within this many standard deviations, but for a chance of 1e-9 each. */
  private static final double CERTAIN = 6;

  /** The grid is refined until mending the certificate costs this share of χ|λ|. */
  private static final double GOOD_ENOUGH = 2e-3;

  /** Each round about halves the distance from a line; these many reach the floor of the errors. */
  private static final int ROUNDS = 24;

  private final Weighing rows;
  private final Support support;
  private final GramSchmidt directions;
  private final double[] data;
  private final double[] positive;

  /** An upper bound of ∫ p dμ. */
  private final double mass;

  private final ConeProgram fit;
  private final double radius;

  private FeasibleSet(
      Weighing rows,
      Support support,
      GramSchmidt directions,
      double[] data,
      double[] positive,
      double mass,
      ConeProgram fit,
      double radius) {
    this.rows = rows;
    this.support = support;
    this.directions = directions;
    this.data = data;
    this.positive = positive;
    this.mass = mass;
    this.fit = fit;
    this.radius = radius;
  }

  /**
   * Looks for a response that fits.
   *
   * @param threshold the energy above which a row must keep its sign to limit the strength
   * @param radius χ for a number of directions
   */
  static FeasibleSet of(
      Weighing rows,
      Support support,
      double threshold,
      IntToDoubleFunction radius,
      Progress progress) {
    double[] energies =
        DoubleStream.concat(
                Arrays.stream(support.edges()), support.poles().stream().mapToDouble(e -> e))
            .toArray();
    double[][] columns = new double[energies.length][];
    BitSet above = new BitSet();
    BitSet below = new BitSet();
    for (int j = 0; j < columns.length; j++) {
      double[] line = rows.kernel().apply(energies[j]);
      for (int i = 0; energies[j] >= threshold && i < line.length; i++) {
        if (line[i] != 0) {
          (line[i] > 0 ? above : below).set(i);
        }
      }
      columns[j] = rows.whiten(line);
    }
    double[] positive = new double[rows.values().length];
    Arrays.setAll(positive, i -> (!below.get(i) ? 1 : above.get(i) ? 0 : -1) / rows.errors()[i]);
    GramSchmidt directions = rows.reached(columns, progress);
    double[] data = directions.project(rows.target());
    ConeProgram fit = ConeProgram.leastSquares(data);
    for (int j = 0; j < columns.length; j++) {
      fit.add(ConeProgram.Column.of(energies[j], directions.project(columns[j])));
    }
    FeasibleSet set =
        new FeasibleSet(
            rows,
            support,
            directions,
            data,
            positive,
            Math.max(0, Vectors.dot(positive, rows.values())) + CERTAIN * positive.length,
            fit,
            radius.applyAsDouble(data.length));
    set.approachTheData(progress);
    return set;
  }

  /**
   * Adds columns until a response fits, or a positive bound on the integral of 0 proves none does.
   */
  private void approachTheData(Progress progress) {
    fit.solve(progress);
    EnclosedWeight nothing = EnclosedWeight.of(Weight.of("0", Expression.constant(0)));
    Certificate zero = new Certificate(rows, support, positive, nothing, 1);
    for (int round = 0;
        round < ROUNDS && !fits() && refine(fit, zero, radius).bound <= 0;
        round++) {
      fit.solve(progress);
    }
  }

  /** Whether some row keeps its sign. Without one, no certificate can be mended. */
  boolean limitsTheStrength() {
    return Vectors.largest(positive) > 0;
  }

  /** Whether a response was found that fits. */
  boolean fits() {
    return fit.residual() < radius;
  }

  /** The least residual that was found, over χ. */
  double excess() {
    return fit.residual() / radius;
  }

  /** That residual as a share of the data. */
  double misfit() {
    return fit.residual() / Vectors.norm(data);
  }

  private record Round(double bound, boolean settled) {}

  /** Checks a program's dual solution, and adds the columns at which it fails. */
  private Round refine(ConeProgram program, Certificate certificate, double within) {
    double[] dual = program.dual();
    double allowance = within * Vectors.norm(dual);
    double tolerance = GOOD_ENOUGH * allowance / mass;
    double[] coefficients =
        rows.whitening().transpose().apply(Vectors.combine(dual, directions.vectors()));
    Certificate.Verdict check = certificate.check(coefficients, tolerance);
    check.violations().forEach(omega -> program.add(column(omega)));
    double bound = Vectors.dot(coefficients, rows.values()) - allowance - check.excess() * mass;
    return Double.isFinite(bound)
        ? new Round(bound, check.excess() <= 3 * tolerance || check.violations().isEmpty())
        : new Round(Double.NEGATIVE_INFINITY, true);
  }

  private ConeProgram.Column column(double omega) {
    return ConeProgram.Column.of(omega, directions.project(rows.column(omega)));
  }

  /**
   * The bounds of a weight's integral, with χ widened by a factor under which some response fits.
   */
  Bounds bounds(EnclosedWeight weight, double widening, Bounds.Kind kind, Progress progress) {
    Support cells = support.marking(weight.landmarks());
    double[] least = new double[2];
    String reason = "";
    for (int side = 0; side < 2; side++) {
      Certificate certificate = new Certificate(rows, cells, positive, weight, 1 - 2 * side);
      boolean outlasts = certificate.outlasts();
      least[side] =
          outlasts
              ? Double.NEGATIVE_INFINITY
              : least(certificate, weight.landmarks(), widening * radius, progress);
      if (Double.isInfinite(least[side])) {
        reason =
            outlasts
                ? "the weight outlasts the kernel; end its range, or state the total"
                : "a line could lie where the weight is not finite, or where the data do not see"
                    + " it";
      }
    }
    return Ordered.of(least[0], -least[1], kind, reason);
  }

  private double least(
      Certificate certificate, double[] landmarks, double within, Progress progress) {
    // With c = 0 the certificate proves the bound 0, for a weight that is nowhere negative.
    double trivial = certificate.check(new double[positive.length], Double.MIN_NORMAL).excess();
    if (Double.isInfinite(trivial)) {
      return Double.NEGATIVE_INFINITY;
    }
    double best = -trivial * mass;
    ConeProgram program = fit.minimising(certificate::at, within);
    Support.beside(landmarks)
        .filter(support.whole()::contains)
        .forEach(x -> program.add(column(x)));
    for (int round = 0; round < ROUNDS; round++) {
      program.solve(progress);
      Round checked = refine(program, certificate, within);
      best = Math.max(best, checked.bound);
      if (checked.settled) {
        break;
      }
    }
    return best;
  }

  /** The cells that the energies are cut into. */
  Support support() {
    return support;
  }
}
