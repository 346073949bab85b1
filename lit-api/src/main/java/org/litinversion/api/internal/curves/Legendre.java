package org.litinversion.api.internal.curves;

import org.litinversion.api.Response;

/** Gauss-Legendre rules on −1 to 1. */
public final class Legendre {
  /** On a panel one σ_I wide, 16 nodes integrate the Lorentzian to the last digit. */
  public static final int PANEL_NODES = 16;

  /** From the asymptotic guess, the roots of a Legendre polynomial are exact after five. */
  private static final int NEWTON_STEPS = 6;

  /** The rule for one panel. */
  public static final Legendre PANEL = of(PANEL_NODES);

  private final double[] nodes;
  private final double[] weights;

  private Legendre(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** By Newton's method on P_n. Commons Math builds every lower rule first. */
  public static Legendre of(int points) {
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
      nodes[i] = x;
      weights[i] = 2 / ((1 - x * x) * slope * slope);
    }
    return new Legendre(nodes, weights);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** A node, moved to a range. */
  public double node(int i, double from, double to) {
    return from + (to - from) / 2 * (1 + nodes[i]);
  }

  /** Its weight there. */
  public double weight(int i, double from, double to) {
    return (to - from) / 2 * weights[i];
  }

  /** The rule's value for the integral over a range. */
  public double integrate(Response function, double from, double to) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weight(i, from, to) * function.at(node(i, from, to));
    }
    return sum;
  }
}
