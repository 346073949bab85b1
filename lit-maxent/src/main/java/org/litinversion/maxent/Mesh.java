package org.litinversion.maxent;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/**
 * The cells that hold the strength: hats in √x, with x = ω − threshold, times (x/(x + σ_I))^P, each
 * of area 1. They are even over the data and spread out beyond them.
 */
final class Mesh {
  /** Beyond the data each interval is this much longer than the last, as the resolution fades. */
  private static final double TAIL_GROWTH = 1.4;

  /** The last node in √(x/span). Strength a hundred spans away is just a constant in L. */
  private static final double TAIL_END = 10;

  /** Gauss nodes for a panel no wider than σ_I or an interval: 1e-10 of the integral. */
  private static final Grid PANEL = Grid.gaussLegendre(0, 1, 8);

  /** Keeps a whole number from changing sides with the unit. */
  static final double MARGIN = 1e-6;

  /** Receives a quadrature point, with the weights that it has in a hat and in the next. */
  private interface Visitor {
    void visit(int hat, double omega, double falling, double rising);
  }

  private final Interval span;
  private final double sigmaI;
  private final double exponent;

  /** In √(x/span). The last has no hat. */
  private final double[] nodes;

  private final double[] areas;

  Mesh(Problem problem, int intervals) {
    span = problem.span();
    sigmaI = problem.transform().sigmaI();
    exponent = problem.thresholdExponent().orElse(0);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int k = 0; k <= intervals; k++) {
      all.add((double) k / intervals);
    }
    for (double node = 1, step = 1.0 / intervals; node < TAIL_END; step *= TAIL_GROWTH) {
      node += step;
      all.add(node);
    }
    nodes = all.build().toArray();
    areas = strengths(this::onset);
  }

  /** The number of cells. */
  int size() {
    return nodes.length - 1;
  }

  /** The energy at which the last hat has fallen to zero. */
  double end() {
    return energy(nodes[size()]);
  }

  /** The threshold factor, which is 1 if the exponent is unknown. */
  double onset(double omega) {
    double x = omega - span.from();
    return Math.pow(x / (x + sigmaI), exponent);
  }

  /** A function's integral, shared out among the cells. */
  double[] strengths(Response function) {
    double[] sums = new double[nodes.length];
    integrate(
        (hat, omega, falling, rising) -> {
          double value = function.at(omega);
          sums[hat] += falling * value;
          sums[hat + 1] += rising * value;
        });
    return Arrays.copyOf(sums, size());
  }

  /** The weighted transform of each cell. */
  double[][] columns(WeightedData data, Progress progress) {
    double[][] columns = new double[size()][data.size()];
    integrate(
        (hat, omega, falling, rising) -> {
          progress.report((double) hat / size());
          double[] kernel = data.column(omega);
          double onset = onset(omega);
          Vectors.addScaled(columns[hat], falling * onset / areas[hat], kernel);
          if (hat + 1 < size()) {
            Vectors.addScaled(columns[hat + 1], rising * onset / areas[hat + 1], kernel);
          }
        });
    return columns;
  }

  /** The response whose cells hold the leading entries of a vector. */
  Response response(double[] strengths) {
    double[] heights = new double[nodes.length];
    Arrays.setAll(heights, j -> j < size() ? strengths[j] / areas[j] : 0);
    Response hats = Curve.of(nodes, heights);
    return omega ->
        omega < span.from() || omega >= end()
            ? 0
            : onset(omega) * hats.at(Math.sqrt((omega - span.from()) / span.length()));
  }

  private double energy(double root) {
    return span.from() + span.length() * root * root;
  }

  private void integrate(Visitor visitor) {
    for (int hat = 0; hat < size(); hat++) {
      double width = nodes[hat + 1] - nodes[hat];
      double from = energy(nodes[hat]);
      // The kernel varies over σ_I among the data, and over the distance from them outside.
      double lengths = (energy(nodes[hat + 1]) - from) / Math.max(sigmaI, from - span.to());
      int panels = 1 + (int) (lengths - MARGIN);
      for (int panel = 0; panel < panels; panel++) {
        for (int i = 0; i < PANEL.size(); i++) {
          double share = (panel + PANEL.node(i)) / panels;
          double root = nodes[hat] + width * share;
          double weight = 2 * span.length() * root * width * PANEL.weight(i) / panels;
          visitor.visit(hat, energy(root), weight * (1 - share), weight * share);
        }
      }
    }
  }
}
