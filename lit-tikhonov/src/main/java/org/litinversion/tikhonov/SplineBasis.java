package org.litinversion.tikhonov;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/**
 * Cubic B-splines in √x, with x = ω − threshold, times (x/(x + σ_I))^P and a decaying factor. The
 * knots are even over the data and spread out beyond them. Coefficients have the unit of strength.
 */
final class SplineBasis {
  private static final int DEGREE = 3;

  /** Beyond the data each interval is this much longer than the last, as the resolution fades. */
  private static final double TAIL_GROWTH = 1.4;

  /** The last knot in √(x/span). Strength a hundred spans away is just a constant in L. */
  private static final double TAIL_END = 10;

  /** The factor (1 + x/x₀)⁻² has x₀ at this share of the span; it keeps the tail stiff. */
  private static final double DECAY_START = 0.25;

  /** Gauss nodes for a panel no wider than σ_I or an interval: 1e-12 of the integral. */
  private static final Grid PANEL = Grid.gaussLegendre(0, 1, 10);

  /** Keeps a whole number from changing sides with the unit. */
  static final double MARGIN = 1e-6;

  private final Interval span;
  private final double sigmaI;
  private final double exponent;

  /** In √(x/span). The first three lie below the threshold. */
  private final double[] knots;

  SplineBasis(Problem problem, int intervals) {
    span = problem.span();
    sigmaI = problem.transform().sigmaI();
    // Splines in √x can rise as x^½, x or x^(3/2) on their own.
    exponent = problem.thresholdExponent().orElse(0);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int k = -DEGREE; k <= intervals; k++) {
      all.add((double) k / intervals);
    }
    for (double knot = 1, step = 1.0 / intervals; knot < TAIL_END; step *= TAIL_GROWTH) {
      knot += step;
      all.add(knot);
    }
    knots = all.build().toArray();
  }

  /** The number of splines. */
  int size() {
    return knots.length - DEGREE - 1;
  }

  /** The energy at which the last spline has fallen to zero. */
  double end() {
    return span.from() + span.length() * Math.pow(knots[knots.length - 1], 2);
  }

  /** Σ_k coefficients[k] times spline k. */
  Response response(double[] coefficients) {
    return omega -> {
      if (omega < span.from() || omega >= end()) {
        return 0;
      }
      double root = Math.sqrt((omega - span.from()) / span.length());
      int found = Arrays.binarySearch(knots, root);
      int interval = Math.min(knots.length - 2, found >= 0 ? found : -found - 2);
      double[] values = values(interval, root);
      double sum = 0;
      for (int k = interval - DEGREE; k <= Math.min(interval, size() - 1); k++) {
        sum += coefficients[k] * values[k - interval + DEGREE];
      }
      return sum / span.length();
    };
  }

  /** The weighted transform of each spline. */
  double[][] columns(WeightedData data, Progress progress) {
    double[][] columns = new double[size()][data.size()];
    for (int interval = DEGREE; interval < knots.length - 1; interval++) {
      progress.report((double) interval / knots.length);
      int panels = panels(interval);
      double width = (knots[interval + 1] - knots[interval]) / panels;
      for (int node = 0; node < panels * PANEL.size(); node++) {
        int panel = node / PANEL.size();
        double root = knots[interval] + width * (panel + PANEL.node(node % PANEL.size()));
        double weight = 2 * root * width * PANEL.weight(node % PANEL.size());
        double[] kernel = data.column(span.from() + span.length() * root * root);
        double[] values = values(interval, root);
        for (int k = interval - DEGREE; k <= Math.min(interval, size() - 1); k++) {
          Vectors.addScaled(columns[k], weight * values[k - interval + DEGREE], kernel);
        }
      }
    }
    return columns;
  }

  /** The kernel varies over σ_I among the data, and over the distance from them outside. */
  private int panels(int interval) {
    double from = knots[interval] * knots[interval];
    double to = knots[interval + 1] * knots[interval + 1];
    return 1 + (int) ((to - from) / Math.max(sigmaI / span.length(), from - 1) - MARGIN);
  }

  /** The four functions that do not vanish in an interval, by de Boor's recurrence. */
  private double[] values(int interval, double root) {
    double share = root * root;
    double x = share * span.length();
    double[] values = new double[DEGREE + 1];
    values[0] = Math.pow(x / (x + sigmaI), exponent) / Math.pow(1 + share / DECAY_START, 2);
    for (int degree = 1; degree <= DEGREE; degree++) {
      double carried = 0;
      for (int k = 0; k < degree; k++) {
        // Clamping touches only splines beyond the last, which are not used.
        double right = knots[Math.min(knots.length - 1, interval + k + 1)] - root;
        double left = root - knots[interval + k + 1 - degree];
        double part = values[k] / (left + right);
        values[k] = carried + right * part;
        carried = left * part;
      }
      values[degree] = carried;
    }
    return values;
  }
}
