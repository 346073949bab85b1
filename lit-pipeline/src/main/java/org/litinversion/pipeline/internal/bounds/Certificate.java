package org.litinversion.pipeline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.internal.formulas.Shape;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * The check of a dual solution, which trusts nothing that the solver did. If Σ c_i K_i ≤ f + t p at
 * every energy, with p = Σ a_i K_i positive, then ∫ f dμ ≥ Σ c_i ∫ K_i dμ − t ∫ p dμ. This finds
 * such a t, near the least. The weight is enclosed on every cell. The kernel is smooth there, so
 * three samples give it.
 */
final class Certificate {
  /** The sums may be off by this share of their terms, which is some hundred roundings. */
  private static final double ROUNDING = 1e-13;

  /** After this many halvings a cell is a point. */
  private static final int HALVINGS = 64;

  /** The work for each cell, on average. Where it runs out, t is larger than it need be. */
  private static final int SPLITS_PER_CELL = 50;

  /** A sampled weight has a pole where it falls by this factor within this share of a cell. */
  private static final double POLE = 10;

  private static final double BESIDE = 1e-9;

  /** A violation is followed until it is known to this share. */
  private static final double KNOWN = 0.05;

  /** Over the last cells, a ratio that has a limit changes by less than this share. */
  private static final double LEVEL = 1e-3;

  private static final int LAST_CELLS = 8;

  private final Weighing rows;
  private final Support support;
  private final double[] positive;
  private final EnclosedWeight weight;
  private final int sign;

  /**
   * What a check found.
   *
   * @param excess t, which is infinite if there is none
   * @param violations the worst energy of each cell in which the inequality fails
   */
  record Verdict(double excess, List<Double> violations) {}

  /** At one energy: Σ c_i K_i, p, and their ratio (Σ c_i K_i − f)/p. */
  private record Point(double omega, double sum, double size, double ratio) {}

  /** A part of the support's cell of some index, with an upper bound of the ratio on it. */
  private record Part(int cell, int depth, Point first, Point centre, Point last, double bound) {}

  /**
   * For f = sign times a weight.
   *
   * @param positive the a_i
   */
  Certificate(Weighing rows, Support support, double[] positive, EnclosedWeight weight, int sign) {
    this.rows = rows;
    this.support = support;
    this.positive = positive;
    this.weight = weight;
    this.sign = sign;
  }

  /** f. */
  double at(double omega) {
    return sign * weight.at(omega);
  }

  private Shape shape(double from, double to) {
    Shape shape = weight.overCell(from, to);
    return sign > 0 ? shape : shape.negated();
  }

  /** Whether −f outgrows p toward an end of the support that lies at infinity. */
  boolean outlasts() {
    int last = support.edges().length - 1;
    return (support.reachesUp() && grows(last, last - LAST_CELLS))
        || (support.reachesDown() && grows(1, 1 + LAST_CELLS));
  }

  private boolean grows(int outer, int inner) {
    double[] edges = support.edges();
    IntToDoubleFunction most =
        k ->
            ratio(
                -shape(edges[k - 1], edges[k]).values().lower(),
                Vectors.dot(positive, rows.kernel().apply(edges[k])));
    return !(most.applyAsDouble(outer) - (1 + LEVEL) * Math.max(0, most.applyAsDouble(inner)) <= 0);
  }

  /**
   * Checks some coefficients c, and halves the part with the highest bound until that is near what
   * the samples show.
   *
   * @param tolerance an excess t that does not matter
   */
  Verdict check(double[] coefficients, double tolerance) {
    double[] edges = support.edges();
    Point[] ends = Arrays.stream(edges).mapToObj(x -> point(coefficients, x)).toArray(Point[]::new);
    Point[] highest = new Point[edges.length - 1];
    PriorityQueue<Part> open = new PriorityQueue<>(Comparator.comparingDouble(part -> -part.bound));
    for (int k = 0; k < highest.length; k++) {
      highest[k] = higher(ends[k], ends[k + 1]);
      open.add(part(coefficients, k, 0, ends[k], ends[k + 1]));
    }
    double excess = 0;
    for (double pole : support.poles()) {
      excess = Math.max(excess, point(coefficients, pole).ratio);
    }
    for (int splits = SPLITS_PER_CELL * highest.length; !open.isEmpty(); ) {
      Part part = open.remove();
      highest[part.cell] = higher(highest[part.cell], part.centre);
      double seen = Math.max(0, highest[part.cell].ratio);
      if (part.bound <= seen + Math.max(tolerance, KNOWN * seen)
          || isPoint(part.depth, part.first, part.centre, part.last)
          || splits-- <= 0) {
        excess = Math.max(excess, part.bound);
      } else {
        open.add(part(coefficients, part.cell, part.depth + 1, part.first, part.centre));
        open.add(part(coefficients, part.cell, part.depth + 1, part.centre, part.last));
      }
    }
    List<Double> violations = new ArrayList<>();
    for (int k = 0; k < highest.length; k++) {
      if (highest[k].ratio > tolerance / 2) {
        violations.add(highest[k].omega);
        if (!weight.isEnclosed() && isPole(highest[k].omega, edges[k + 1] - edges[k])) {
          excess = Double.POSITIVE_INFINITY;
        }
      }
    }
    double largest =
        IntStream.range(0, positive.length)
            .mapToDouble(i -> Math.abs(coefficients[i]) * rows.errors()[i])
            .max()
            .orElse(0);
    return new Verdict(excess + ROUNDING * largest, violations);
  }

  private static Point higher(Point a, Point b) {
    return b.ratio > a.ratio ? b : a;
  }

  private static boolean isPoint(int depth, Point first, Point centre, Point last) {
    return depth == HALVINGS || centre.omega <= first.omega || centre.omega >= last.omega;
  }

  private boolean isPole(double omega, double cell) {
    double beside = Math.max(-at(omega - BESIDE * cell), -at(omega + BESIDE * cell));
    return beside > 0 && -at(omega) > POLE * beside;
  }

  private Point point(double[] coefficients, double omega) {
    double[] kernel = rows.kernel().apply(omega);
    double sum = Vectors.dot(coefficients, kernel);
    double size = Vectors.dot(positive, kernel);
    return new Point(omega, sum, size, ratio(sum - at(omega), size));
  }

  /** Where no row sees the response, no multiple of p can mend a violation. */
  private static double ratio(double violation, double size) {
    if (size > 0 && !Double.isNaN(violation)) {
      return Math.max(-Double.MAX_VALUE / 8, violation / size);
    }
    return violation <= 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  /** The better of two bounds: with f as a parabola less its slack, and with f at its least. */
  private Part part(double[] coefficients, int cell, int depth, Point first, Point last) {
    Point centre = point(coefficients, (first.omega + last.omega) / 2);
    Shape f = shape(first.omega, last.omega);
    double least = f.values().lower();
    double sampled = higher(centre, higher(first, last)).ratio;
    if (isPoint(depth, first, centre, last) || Double.isInfinite(sampled)) {
      boolean pole = least == Double.NEGATIVE_INFINITY && sampled > 0;
      return new Part(cell, depth, first, centre, last, pole ? Double.POSITIVE_INFINITY : sampled);
    }
    // log p bends as little between the samples as it does across them.
    double curved = first.size / centre.size * (last.size / centre.size);
    double margin = curved > 0 && Double.isFinite(curved) ? Math.max(curved, 1 / curved) : 1;
    double smallest = Math.min(centre.size, Math.min(first.size, last.size)) / margin;
    double greatest = Math.max(centre.size, Math.max(first.size, last.size)) * margin;
    double smooth = above(first.ratio, centre.ratio, last.ratio) + ratio(f.slack(), smallest);
    double flat =
        above(
                ratio(first.sum, first.size),
                ratio(centre.sum, centre.size),
                ratio(last.sum, last.size))
            + ratio(-least, least < 0 ? smallest : greatest);
    return new Part(cell, depth, first, centre, last, Math.max(sampled, Math.min(smooth, flat)));
  }

  /** A bound of a smooth function from three samples, with eight times what a parabola needs. */
  private static double above(double first, double centre, double last) {
    double most = Math.max(centre, Math.max(first, last));
    return Double.isInfinite(most) ? most : most + Math.abs(first - 2 * centre + last);
  }
}
