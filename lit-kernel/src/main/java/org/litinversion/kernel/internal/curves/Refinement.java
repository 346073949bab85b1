package org.litinversion.kernel.internal.curves;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;

/** Halves quadrature panels where a function has kinks, steps or narrow peaks. */
public final class Refinement {
  /** The least error to ask of a panel, as a share of ∫|f|: just above the rounding of the sums. */
  public static final double FULL_PRECISION = 2e-16;

  /** Ends the work on functions whose own rounding error is above the tolerance. */
  private static final int MAX_SPLITS = 2000;

  /** A fitted curve is often that noisy, and where less precision will do, this is ample. */
  private static final int FEW_SPLITS = 300;

  /** A panel that agrees with its halves to this share has only rounding left. */
  private static final double ROUNDING = 1e-14;

  private record Panel(double from, double to, double left, double right, double error) {}

  private Refinement() {}

  public static double[] edges(Response function, double[] start, double tolerance) {
    PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(p -> -p.error));
    double size = 0;
    for (int k = 1; k < start.length; k++) {
      double whole = integral(function, start[k - 1], start[k]);
      panels.add(panel(function, start[k - 1], start[k], whole));
      size += Math.abs(whole);
    }
    int most = tolerance > FULL_PRECISION ? FEW_SPLITS : MAX_SPLITS;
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
    boolean settled = error <= ROUNDING * Math.abs(whole) || middle <= from || middle >= to;
    return new Panel(from, to, left, right, settled ? 0 : error);
  }

  private static double integral(Response function, double from, double to) {
    return Legendre.PANEL.integrate(function, from, to);
  }
}
