package org.litinversion.pipeline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The check of a dual solution, which trusts nothing that the solver did. If Σ c_i K_i ≤ f + t p at
 * every energy, with p = Σ a_i K_i positive, then ∫ f dμ ≥ Σ c_i ∫ K_i dμ − t ∫ p dμ. This finds
 * the least such t, between the grid's points and in the tail too.
 */
final class Certificate {
  /** The sums may be off by this share of their terms, which is some hundred roundings. */
  private static final double ROUNDING = 1e-13;

  /** After this many halvings a cell is a point. */
  private static final int HALVINGS = 48;

  /** A ratio that rises this far above those at the ends of its cell has a pole there. */
  private static final double POLE = 1e9;

  /** A violation is followed until it is known to this share. */
  private static final double KNOWN = 0.05;

  /** Over the last cells, a ratio that has a limit changes by less than this share. */
  private static final double LEVEL = 1e-3;

  private static final int LAST_CELLS = 8;

  private final Measurements rows;
  private final double[] coefficients;
  private final double[] positive;
  private final DoubleUnaryOperator weight;
  private final double tolerance;
  private final List<Double> violations = new ArrayList<>();
  private double excess;
  private double highest;
  private double place;

  /**
   * Checks some coefficients c.
   *
   * @param positive the a_i
   * @param tolerance an excess t that does not matter
   */
  Certificate(
      Measurements rows,
      Support support,
      double[] coefficients,
      double[] positive,
      DoubleUnaryOperator weight,
      double tolerance) {
    this.rows = rows;
    this.coefficients = coefficients;
    this.positive = positive;
    this.weight = weight;
    this.tolerance = tolerance;
    support.poles().forEach(pole -> excess = Math.max(excess, ratio(pole)));
    double[] edges = support.edges();
    double[] ratios = Arrays.stream(edges).map(this::ratio).toArray();
    for (int k = 1; k < edges.length; k++) {
      highest = tolerance / 2;
      place = Double.NaN;
      double most = bound(edges[k - 1], ratios[k - 1], edges[k], ratios[k], HALVINGS);
      double ends = Math.abs(ratios[k - 1]) + Math.abs(ratios[k]);
      excess =
          ends > 0 && most > POLE * Math.max(ends, tolerance)
              ? Double.POSITIVE_INFINITY
              : Math.max(excess, most);
      if (!Double.isNaN(place)) {
        violations.add(place);
      }
    }
    excess +=
        ROUNDING
            * IntStream.range(0, positive.length)
                .mapToDouble(i -> Math.abs(coefficients[i]) * rows.errors()[i])
                .max()
                .orElse(0);
  }

  /** Whether −f outgrows p toward an end of the support that lies at infinity. */
  static boolean outlasts(
      Measurements rows, Support support, double[] positive, DoubleUnaryOperator weight) {
    double[] edges = support.edges();
    DoubleUnaryOperator ratio =
        omega ->
            ratio(-weight.applyAsDouble(omega), Vectors.dot(positive, rows.kernel().apply(omega)));
    DoubleBinaryOperator growth =
        (end, before) ->
            ratio.applyAsDouble(end) - (1 + LEVEL) * Math.max(0, ratio.applyAsDouble(before));

    return !(growth.applyAsDouble(edges[edges.length - 1], edges[edges.length - 1 - LAST_CELLS])
            <= 0)
        || (support.reachesDown() && !(growth.applyAsDouble(edges[0], edges[LAST_CELLS]) <= 0));
  }

  private double ratio(double omega) {
    double[] kernel = rows.kernel().apply(omega);
    return ratio(
        Vectors.dot(coefficients, kernel) - weight.applyAsDouble(omega),
        Vectors.dot(positive, kernel));
  }

  /** Where no row sees the response, no multiple of p can mend a violation. */
  private static double ratio(double violation, double size) {
    if (size > 0 && !Double.isNaN(violation)) {
      return Math.max(-Double.MAX_VALUE / 8, violation / size);
    }
    return violation <= 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  /** An upper bound of the ratio in a cell. Its allowance is eight times what a parabola needs. */
  private double bound(double from, double first, double to, double last, int halvings) {
    double middle = (from + to) / 2;
    double centre = ratio(middle);
    double most = Math.max(centre, Math.max(first, last));
    if (centre > highest) {
      highest = centre;
      place = middle;
    }
    if (halvings == 0 || middle <= from || middle >= to || Double.isInfinite(most)) {
      return most;
    }
    double bend = Math.abs(first - 2 * centre + last);
    return most + bend <= tolerance || bend <= Math.max(tolerance, KNOWN * most)
        ? most + bend
        : Math.max(
            bound(from, first, middle, centre, halvings - 1),
            bound(middle, centre, to, last, halvings - 1));
  }

  /** t, which is infinite if there is none. */
  double excess() {
    return excess;
  }

  /** The worst energy of each cell in which the inequality fails. */
  List<Double> violations() {
    return violations;
  }
}
