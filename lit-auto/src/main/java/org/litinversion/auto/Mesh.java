package org.litinversion.auto;

import java.util.stream.DoubleStream;
import org.litinversion.kernel.Grid;

/**
 * Quintic B-splines, evenly spaced in a coordinate t that follows √x over the data and squeezes the
 * tail beyond them into a few intervals. Thresholds and the spectra of finite bases are both smooth
 * in √x.
 */
final class Mesh {
  /** The number of splines that overlap at a point. */
  static final int OVERLAP = 6;

  /** The tail ends this many times further out than the data; a rest beyond looks the same. */
  private static final double TAIL = 100;

  /** t tends to this as x grows, which leaves a third of the intervals to the tail. */
  private static final double LIMIT = 1.3;

  /** Intervals for each σ_I of range: none inside the data is then longer than σ_I/2. */
  private static final int DENSITY = 6;

  /** Fewer intervals blur narrow peaks that precise data resolve. */
  private static final int FEWEST = 128;

  /** The work grows as the cube of the intervals; this many take seconds. */
  private static final int MOST = 400;

  /** On a panel half as long as its distance from the kernel's poles, a node gains a factor 66. */
  private static final double PANEL = 0.5;

  private static final double GAIN_PER_NODE = 66;

  /** Four nodes follow the exponential of a quintic over one interval. */
  private static final int FEWEST_NODES = 4;

  /** Shares of the first interval at which panels end, for an onset of any power. */
  private static final double[] GRADING = {1.0 / 64, 1.0 / 16, 1.0 / 4};

  /** Keeps a count from changing with the rounding of the energy unit. */
  private static final double MARGIN = 1e-6;

  private final double reach;
  private final int intervals;
  private final double step;

  /** The mesh for data that end at x = {@code last}. */
  Mesh(double last) {
    reach = Math.max(1, last);
    intervals = Math.min(MOST, Math.max(FEWEST, (int) (DENSITY * reach + MARGIN)));
    step = coordinate(end()) / intervals;
  }

  /** The x at which the data end, or 1 if they end sooner. */
  double reach() {
    return reach;
  }

  /** The x above which the response is zero. */
  double end() {
    return TAIL * reach;
  }

  /** The number of splines. */
  int size() {
    return intervals + OVERLAP - 1;
  }

  /** The length of an interval in t. */
  double step() {
    return step;
  }

  /** The length in x of an interval at the end of the data. */
  double coarsest() {
    return energy(coordinate(reach) + step) - reach;
  }

  private double coordinate(double x) {
    double u = Math.sqrt(x / reach);
    return u / Math.sqrt(Math.cbrt(1 + sixth(u / LIMIT)));
  }

  private double energy(double t) {
    return reach * t * t / Math.cbrt(1 - sixth(t / LIMIT));
  }

  private static double sixth(double value) {
    double cube = value * value * value;
    return cube * cube;
  }

  /** The ends of the intervals, from 0 to {@link #end}. */
  double[] knots() {
    double[] knots = new double[intervals + 1];
    for (int k = 0; k < intervals; k++) {
      knots[k] = energy(k * step);
    }
    knots[intervals] = end();
    return knots;
  }

  /** Writes the splines that do not vanish at x, and returns the index of the first. */
  int splines(double x, double[] values) {
    double position = coordinate(x) / step;
    int first = Math.min(intervals - 1, (int) position);
    double offset = position - first;
    values[0] = 1;
    for (int degree = 1; degree < OVERLAP; degree++) {
      double carried = 0;
      for (int k = 0; k < degree; k++) {
        double share = values[k] / degree;
        values[k] = carried + (k + 1 - offset) * share;
        carried = (offset + degree - k - 1) * share;
      }
      values[degree] = carried;
    }
    return first;
  }

  /** Nodes in x and their weights. */
  static final class Quadrature {
    final double[] nodes;
    final double[] weights;

    private Quadrature(double[] edges, Grid rule) {
      nodes = new double[rule.size() * (edges.length - 1)];
      weights = new double[nodes.length];
      for (int q = 0; q < nodes.length; q++) {
        int panel = q / rule.size();
        double length = edges[panel + 1] - edges[panel];
        double root = edges[panel] + length * rule.node(q % rule.size());
        nodes[q] = root * root;
        weights[q] = 2 * root * length * rule.weight(q % rule.size());
      }
    }
  }

  /** Gauss-Legendre panels in √x that integrate a spline times the kernel to a relative error. */
  Quadrature quadrature(double precision) {
    double[] knots = knots();
    DoubleStream.Builder edges = DoubleStream.builder().add(0);
    for (double share : GRADING) {
      edges.add(share * Math.sqrt(knots[1]));
    }
    for (int k = 0; k < intervals; k++) {
      for (double x = knots[k]; x < knots[k + 1]; ) {
        double rest = knots[k + 1] - x;
        double panels = Math.ceil(rest / (PANEL * Math.max(1, x - reach)) - MARGIN);
        x = panels <= 1 ? knots[k + 1] : x + rest / panels;
        edges.add(Math.sqrt(x));
      }
    }
    int nodes = (int) Math.ceil(-Math.log(precision) / Math.log(GAIN_PER_NODE));
    return new Quadrature(
        edges.build().toArray(), Grid.gaussLegendre(0, 1, Math.max(FEWEST_NODES, nodes)));
  }
}
