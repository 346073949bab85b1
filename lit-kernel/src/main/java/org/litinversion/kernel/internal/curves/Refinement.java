package org.litinversion.kernel.internal.curves;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;

/** Halves quadrature panels where a function has kinks, steps or narrow peaks. */
public final class Refinement {
  /** Ends the work at full precision on functions whose own rounding error is above it. */
  private static final int MOST_SPLITS = 2000;

  private record Panel(double from, double to, double left, double right, double error) {}

  private Refinement() {}

  /** The edges for the least error that sums of doubles allow. */
  public static double[] edges(Response function, double[] start) {
    return edges(function, start, Math.ulp(1.0));
  }

  /** The same where each panel may miss a share of ∫|f|. */
  public static double[] edges(Response function, double[] start, double tolerance) {
    PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(p -> -p.error));
    double size = 0;
    for (int k = 1; k < start.length; k++) {
      double whole = integral(function, start[k - 1], start[k]);
      panels.add(panel(function, start[k - 1], start[k], whole));
      size += Math.abs(whole);
    }
    // Each digit takes a few more splits at every kink, and shows a few more kinks.
    double most = MOST_SPLITS * Math.pow(Math.log(tolerance) / Math.log(Math.ulp(1.0)), 2);
    for (int split = 0; split < most && panels.element().error > tolerance * size; split++) {
      Panel worst = panels.remove();
      double middle = (worst.from + worst.to) / 2;
      panels.add(panel(function, worst.from, middle, worst.left));
      panels.add(panel(function, middle, worst.to, worst.right));
    }
    return DoubleStream.concat(DoubleStream.of(start[0]), panels.stream().mapToDouble(Panel::to))
        .sorted()
        .toArray();
  }

  private static Panel panel(Response function, double from, double to, double whole) {
    double middle = (from + to) / 2;
    double left = integral(function, from, middle);
    double right = integral(function, middle, to);
    double error = Math.abs(left + right - whole);
    // Each term of the three sums may add one rounding.
    double rounding = 3 * Legendre.PANEL_NODES * Math.ulp(1.0) * Math.abs(whole);
    boolean settled = error <= rounding || middle <= from || middle >= to;
    return new Panel(from, to, left, right, settled ? 0 : error);
  }

  private static double integral(Response function, double from, double to) {
    return Legendre.PANEL.integrate(function, from, to);
  }
}
