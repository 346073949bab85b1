package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A straight line in s = −ik, on which the resolvent is sampled. It starts on the real s axis, and
 * its points are densest there, at the threshold.
 *
 * @param height its distance from the real k axis at the start
 * @param levelled whether it is the longer kind, on which G (s + ½)² is fitted, which levels off
 * @param even whether its fits have even degrees
 */
record Contour(double height, double slope, boolean levelled, boolean even) {
  /** The heights rise geometrically, from just above the lines to as far as they reach. */
  static final double LOWEST = 0.02;

  private static final int HEIGHTS = 9;

  /** Even lines suit a level contour, and lines that spread out a rising one. */
  private static final double[] SLOPES = {0, 0.2, 0.5};

  /** The shorter contours end a little beyond the bulk. */
  private static final double SHORTEST = 1.3;

  /** No contour reaches beyond this k, so the smeared lines have taken over by then. */
  static final double LONGEST = 2;

  static final List<Contour> ALL =
      IntStream.range(0, HEIGHTS * SLOPES.length)
          .mapToObj(
              n ->
                  new Contour(
                      height(n / SLOPES.length),
                      SLOPES[n % SLOPES.length],
                      n % 2 == 1,
                      n / 2 % 2 == 1))
          .toList();

  /** All fits are held against G here, so far from the lines that it is the continuum's. */
  static final Contour FAR = new Contour(height(HEIGHTS - 2), SLOPES[1], false, false);

  private static double height(int rung) {
    return Math.pow(LOWEST, 1 - (double) rung / (HEIGHTS - 1));
  }

  /** The point at a share of the way. */
  Complex at(double share) {
    double t = (levelled ? LONGEST : SHORTEST) * share * Math.sqrt(share);
    return new Complex(height + slope * t, -t);
  }

  /** What G is multiplied by. */
  Complex factor(Complex s) {
    return levelled ? s.add(0.5).multiply(s.add(0.5)) : Complex.ONE;
  }
}
