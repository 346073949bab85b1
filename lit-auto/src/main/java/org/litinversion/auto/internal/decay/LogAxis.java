package org.litinversion.auto.internal.decay;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.internal.DecayScale;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.curves.Interpolants;

/**
 * Quadrature nodes in t = ln(1 + 2x/s), for x = ω − threshold with the mean s. Imaginary time
 * resolves about equal steps of t. The panels are even in √t, which makes a square root smooth.
 */
final class LogAxis {
  /** R ends at this many times s. */
  static final double END = 60;

  private static final int PANELS = 16;
  private static final int NODES = PANELS * Legendre.PANEL_NODES;

  /** The last t. */
  static final double LENGTH = Math.log1p(2 * END);

  private final double threshold;
  private final double mean;
  private final double power;

  LogAxis(Problem problem) {
    threshold = problem.threshold();
    mean = problem.span().length() / DecayScale.REACH;
    power = problem.thresholdExponent().orElse(0);
  }

  int size() {
    return NODES;
  }

  /** A function of the node's index, at every node. */
  double[] map(IntToDoubleFunction value) {
    return IntStream.range(0, NODES).mapToDouble(value).toArray();
  }

  private static double root(int q) {
    double step = Math.sqrt(LENGTH) / PANELS;
    int panel = q / Legendre.PANEL_NODES;
    return Legendre.PANEL.node(q % Legendre.PANEL_NODES, panel * step, (panel + 1) * step);
  }

  double t(int q) {
    return root(q) * root(q);
  }

  /** x/s. */
  double x(int q) {
    return Math.expm1(t(q)) / 2;
  }

  double omega(int q) {
    return at(x(q));
  }

  /** The energy at some x/s. */
  double at(double x) {
    return threshold + mean * x;
  }

  double end() {
    return at(END);
  }

  /** The stated threshold law at some x/s. Values at the nodes are those of R without it. */
  double law(double x) {
    return Math.pow(onset(x), power);
  }

  /** It rises as x does, and levels off at half the mean energy. */
  static double onset(double x) {
    return x / (x + 0.5);
  }

  /** The strength that a value of 1 at a node stands for. */
  double weight(int q) {
    double width = Legendre.PANEL.weight(q % Legendre.PANEL_NODES, 0, Math.sqrt(LENGTH) / PANELS);
    return width * root(q) * mean * Math.exp(t(q)) * law(x(q));
  }

  /** The response that has these values at the nodes, but never less than some. */
  Response curve(double[] values, double least) {
    double[] roots = map(LogAxis::root);
    Response spline = Interpolants.spline(roots, values);
    return omega -> {
      double x = (omega - threshold) / mean;
      if (!(x >= 0 && omega <= end())) {
        return 0;
      }
      double root = Math.max(roots[0], Math.min(roots[NODES - 1], Math.sqrt(Math.log1p(2 * x))));
      return Math.max(least, law(x) * spline.at(root));
    };
  }
}
