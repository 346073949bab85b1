package org.litinversion.pipeline.internal.integrals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.api.internal.formulas.Shape;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * Panels on which a weight is smooth. The enclosure of a formula shows a window or a peak that lies
 * between the nodes of a rule, and such a panel is halved until the nodes see it.
 *
 * @param edges ascending
 * @param points the panels that are as short as doubles allow, and still not smooth
 * @param rest an estimate of what the other panels miss of the integral
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WeightPanels(double[] edges, List<Interval> points, double rest) {
  /** Enough for thousands of steps, or for tens of thousands of periods. */
  private static final int MOST_SPLITS = 200_000;

  /** A weight within this share of a parabola can hide under 1e-6 of its integral from a rule. */
  private static final double SMOOTH = 1e-2;

  /** In a panel this many roundings long, the nodes are still distinct from its ends. */
  private static final double SHORTEST = 1024;

  private record Panel(double from, double to, double height, double size, double error) {}

  /**
   * Halves the worst panel first.
   *
   * @param height about the largest |R| near an energy
   * @param scale an energy over which R changes, which sets the shortest panel near zero
   */
  static WeightPanels of(
      EnclosedWeight weight,
      double[] start,
      DoubleUnaryOperator height,
      double scale,
      Progress progress) {
    PriorityQueue<Panel> open = new PriorityQueue<>(Comparator.comparingDouble(p -> -p.error));
    double size = 0;
    for (int k = 1; k < start.length; k++) {
      double middle = (start[k - 1] + start[k]) / 2;
      Panel panel = panel(weight, start[k - 1], start[k], height.applyAsDouble(middle));
      size += panel.size;
      open.add(panel);
    }
    List<Interval> points = new ArrayList<>();
    for (int split = 0;
        split < MOST_SPLITS && !open.isEmpty() && open.element().error > Panels.PRECISION * size;
        split++) {
      progress.report(0);
      Panel worst = open.remove();
      double middle = (worst.from + worst.to) / 2;
      size -= worst.size;
      if (worst.to - worst.from < 2 * SHORTEST * Math.ulp(Math.max(scale, Math.abs(middle)))) {
        points.add(new Interval(worst.from, worst.to));
      } else {
        for (Panel half :
            List.of(
                panel(weight, worst.from, middle, worst.height),
                panel(weight, middle, worst.to, worst.height))) {
          size += half.size;
          open.add(half);
        }
      }
      // Beside a pole, the sizes that were taken off leave their rounding behind.
      if (worst.size > size) {
        size = open.stream().mapToDouble(Panel::size).sum();
      }
    }
    double smooth = Panels.PRECISION * size;
    return new WeightPanels(
        Panels.between(
            start[0],
            start[start.length - 1],
            DoubleStream.concat(
                open.stream().mapToDouble(Panel::to), points.stream().mapToDouble(Interval::to))),
        points,
        open.stream().mapToDouble(Panel::error).filter(error -> error > smooth).sum());
  }

  private static Panel panel(EnclosedWeight weight, double from, double to, double height) {
    // The ends themselves hold no strength of a continuum.
    double first = Math.nextUp(from);
    double last = Math.nextDown(to);
    if (height == 0 || first >= last) {
      return new Panel(from, to, height, 0, 0);
    }
    Response f =
        omega -> {
          double value = weight.at(Math.max(first, Math.min(last, omega)));
          return Double.isNaN(value) ? weight.finiteAt(omega) : value;
        };
    double middle = (from + to) / 2;
    double whole = Legendre.PANEL.integrate(f, from, to);
    double left = Legendre.PANEL.integrate(f, from, middle);
    double right = Legendre.PANEL.integrate(f, middle, to);
    Shape shape = weight.over(first, last);
    double error =
        shape.slack() <= SMOOTH * shape.values().size() && Double.isFinite(shape.slack())
            ? Math.abs(left + right - whole)
            : (to - from) * shape.values().width();
    double size = height * (Math.abs(left) + Math.abs(right));
    return Double.isFinite(size)
        ? new Panel(from, to, height, size, height * error)
        : new Panel(from, to, height, 0, Double.POSITIVE_INFINITY);
  }
}
