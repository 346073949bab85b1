package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Line;

/**
 * The upper end of a band. G has a second branch point there, which no rational function of k has.
 * The change of variable x′ = x/(1 − x/b) takes it to infinity. With the strengths w (1 − x/b), the
 * total and the first moment in x′ are again combinations of those in x.
 *
 * @param inverse 1/b for an edge at b above the threshold; 0 if there is none
 */
record Edge(double inverse) {
  static final Edge NONE = new Edge(0);

  /**
   * The edge that the highest of three or more ascending lines crowd against, if they do. They are
   * then even in the angle arccos √(x/b), as the nodes of Chebyshev's rule are, and three fix b.
   */
  static Optional<Edge> above(List<Line> lines, double threshold) {
    int last = lines.size() - 1;
    double top = lines.get(last).energy() - threshold;
    double[] x = new double[3];
    Arrays.setAll(x, i -> (lines.get(last - i).energy() - threshold) / top);
    UnivariateFunction bend = b -> step(x, 1, b) - step(x, 0, b);
    // The edge is nearer to the highest line than the next line is.
    double far = 2 - x[1];
    if (!(bend.value(1) < 0 && bend.value(far) > 0)) {
      return Optional.empty();
    }
    double b = new BrentSolver(Math.ulp(1.0)).solve(Integer.MAX_VALUE, bend, 1, far);
    return Optional.of(new Edge(1 / (b * top)));
  }

  private static double step(double[] x, int from, double b) {
    return Math.acos(Math.sqrt(x[from + 1] / b)) - Math.acos(Math.sqrt(x[from] / b));
  }

  /** 1 − x/b. */
  double room(double x) {
    return 1 - x * inverse;
  }

  /** x′. */
  double stretched(double x) {
    return x / room(x);
  }

  /** The x of an x′. */
  double restored(double stretched) {
    return stretched / (1 + stretched * inverse);
  }

  Complex restored(Complex stretched) {
    return stretched.divide(stretched.multiply(inverse).add(1));
  }
}
