package org.litinversion.api;

import java.util.Arrays;

/** A finite range of energies, with both ends. */
public record Interval(double from, double to) {
  /** A bound on grids, far above real use, that keeps a mistyped step from filling the memory. */
  private static final int MAX_POINTS = 1_000_001;

  /** Checks that the ends are finite and in order. */
  public Interval {
    Require.finite(from, "the start of a range");
    Require.finite(to, "the end of a range");
    Require.that(from <= to, "the range " + from + " to " + to + " ends before it starts");
  }

  /** The distance between the ends. */
  public double length() {
    return to - from;
  }

  /** Whether the energy lies in the range or on an end. */
  public boolean contains(double energy) {
    return from <= energy && energy <= to;
  }

  /** This range without its upper margin, though never less than its lower half. */
  public Interval shortenedBy(double margin) {
    return new Interval(from, to - Math.min(margin, length() / 2));
  }

  /** Evenly spaced points, both ends among them; from 2 to 1,000,001. */
  public double[] points(int count) {
    Require.that(
        count >= 2 && count <= MAX_POINTS,
        "a grid takes 2 to " + MAX_POINTS + " points, not " + count);
    double[] points = new double[count];
    Arrays.setAll(points, i -> i == count - 1 ? to : from + length() * i / (count - 1));
    return points;
  }
}
