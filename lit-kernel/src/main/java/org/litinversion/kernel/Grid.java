package org.litinversion.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;

/** A quadrature rule: ascending nodes x_i and weights w_i, with ∫ f ≈ Σ w_i f(x_i). */
public final class Grid {
  /** From the asymptotic guess, the roots of a Legendre polynomial are exact after five. */
  private static final int NEWTON_STEPS = 6;

  /** On a panel one σ_I wide, 16 nodes integrate the kernel to the last digit. */
  static final Grid PANEL = gaussLegendre(-1, 1, 16);

  /** Each panel toward the threshold is this much shorter; 16 nodes still resolve any power. */
  private static final double GRADING = 4;

  /** 4⁻¹⁴ of the first panel holds under 1e-12 of a square-root onset. */
  private static final int GRADED_PANELS = 14;

  private final double[] nodes;
  private final double[] weights;

  Grid(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** The trapezoid rule with at least two points, both ends among them. */
  public static Grid trapezoid(double from, double to, int points) {
    double[] nodes = new Interval(from, to).points(points);
    double[] weights = new double[points];
    Arrays.fill(weights, (to - from) / (points - 1));
    weights[0] /= 2;
    weights[points - 1] /= 2;
    return new Grid(nodes, weights);
  }

  /** The Gauss-Legendre rule. */
  public static Grid gaussLegendre(double from, double to, int points) {
    double half = new Interval(from, to).length() / 2;
    if (points < 1) {
      throw new InvalidInputException("a rule needs at least one point, not " + points);
    }
    // Newton's method on P_n: Commons Math builds every lower rule first, which takes seconds.
    double[] nodes = new double[points];
    double[] weights = new double[points];
    for (int i = 0; i < points; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (points + 0.5));
      double slope = 0;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = 1;
        double lower = 0;
        for (int n = 1; n <= points; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
          lower = value;
          value = next;
        }
        slope = points * (lower - x * value) / (1 - x * x);
        x -= value / slope;
      }
      nodes[i] = from + half * (1 + x);
      weights[i] = 2 * half / ((1 - x * x) * slope * slope);
    }
    return new Grid(nodes, weights);
  }

  /** Sixteen Gauss-Legendre nodes between each two of the ascending edges. */
  public static Grid panels(double... edges) {
    int order = PANEL.size();
    double[] nodes = new double[order * (edges.length - 1)];
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double half = (edges[i / order + 1] - edges[i / order]) / 2;
      nodes[i] = edges[i / order] + half * (1 + PANEL.nodes[i % order]);
      weights[i] = half * PANEL.weights[i % order];
    }
    return new Grid(nodes, weights);
  }

  /**
   * Panel edges for a smooth response with a power-law onset: graded toward the start of the span,
   * at most {@code step} apart inside it, and doubling from there to the finite {@code end}.
   */
  public static double[] edges(Interval span, double step, double end) {
    int count = (int) Math.max(1, Math.ceil(span.length() / step - 1e-9));
    double width = span.length() / count;
    DoubleStream.Builder edges = DoubleStream.builder().add(span.from());
    for (int k = GRADED_PANELS; k > 0; k--) {
      edges.add(span.from() + width / Math.pow(GRADING, k));
    }
    for (int k = 1; k <= count; k++) {
      edges.add(span.from() + k * width);
    }
    for (double beyond = width; span.to() + beyond < end; beyond *= 2) {
      edges.add(span.to() + beyond);
    }
    return DoubleStream.concat(edges.build().filter(edge -> edge < end), DoubleStream.of(end))
        .distinct()
        .toArray();
  }

  /** This rule followed by one for the range above it. */
  public Grid followedBy(Grid upper) {
    return new Grid(
        DoubleStream.concat(Arrays.stream(nodes), Arrays.stream(upper.nodes)).toArray(),
        DoubleStream.concat(Arrays.stream(weights), Arrays.stream(upper.weights)).toArray());
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** One node. */
  public double node(int i) {
    return nodes[i];
  }

  /** One weight. */
  public double weight(int i) {
    return weights[i];
  }

  /** All nodes. */
  public double[] nodes() {
    return nodes.clone();
  }

  /** All weights. */
  public double[] weights() {
    return weights.clone();
  }

  /** Σ w_i f(x_i). */
  public double integrate(Response function) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * function.at(nodes[i]);
    }
    return sum;
  }

  /**
   * A rule refined between the edges until it integrates the function to near double precision. The
   * work is bounded: the worst panel is halved first, some thousands of times at most.
   */
  public static Grid adaptedTo(Response function, double... edges) {
    return panels(Refinement.edges(function, edges, Refinement.FULL_PRECISION));
  }
}
