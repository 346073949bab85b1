package org.litinversion.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.curves.Refinement;

/** A quadrature rule: ascending nodes x_i and weights w_i, with ∫ f ≈ Σ w_i f(x_i). */
public final class Grid {

  /** Each panel toward the threshold is this much shorter; 16 nodes still resolve any power. */
  private static final double GRADING = 4;

  /** 4⁻¹⁴ of the first panel holds under 1e-12 of a square-root onset. */
  private static final int GRADED_PANELS = 14;

  private final double[] nodes;
  private final double[] weights;

  private Grid(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** The rule with these nodes and as many weights. */
  public static Grid of(double[] nodes, double[] weights) {
    if (nodes.length != weights.length) {
      throw new InvalidInputException(
          "a rule has " + nodes.length + " nodes but " + weights.length + " weights");
    }
    return new Grid(nodes.clone(), weights.clone());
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
    Interval range = new Interval(from, to);
    if (points < 1) {
      throw new InvalidInputException("a rule needs at least one point, not " + points);
    }
    return composite(Legendre.of(points), range.from(), range.to());
  }

  /** Sixteen Gauss-Legendre nodes between each two of the ascending edges. */
  public static Grid panels(double... edges) {
    return composite(Legendre.PANEL, edges);
  }

  private static Grid composite(Legendre rule, double... edges) {
    int order = rule.size();
    double[] nodes = new double[order * (edges.length - 1)];
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = rule.node(i % order, edges[i / order], edges[i / order + 1]);
      weights[i] = rule.weight(i % order, edges[i / order], edges[i / order + 1]);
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
    return panels(Refinement.edges(function, edges));
  }
}
