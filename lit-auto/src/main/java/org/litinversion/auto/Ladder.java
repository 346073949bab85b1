package org.litinversion.auto;

import java.util.stream.DoubleStream;

/**
 * The falling noise levels through which a fit is led. Each starts from the last one's response, so
 * structure enters only as the data demand it, and every step is nearly linear.
 */
final class Ladder {
  /** At this level the data fix little more than the size and the position of the response. */
  static final double TOP = 0.03;

  /** Enough steps for the roughness to follow a tenfold fall of the level. */
  static final int STEPS = 7;

  /** A misfit this many times the level means that the model cannot follow the data further. */
  private static final double LOST = 2;

  private Ladder() {}

  /** Levels that fall by a ratio and end exactly at the lowest. */
  static double[] down(double lowest, double ratio) {
    return DoubleStream.concat(
            DoubleStream.iterate(TOP, level -> level > Math.sqrt(ratio) * lowest, l -> l / ratio),
            DoubleStream.of(lowest))
        .toArray();
  }

  /** Whether a fit has failed to reach its noise level. */
  static boolean lost(Fit fit) {
    return !(fit.excess() < LOST);
  }
}
