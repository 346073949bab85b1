package org.litinversion.auto;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.Descent;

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

  /** Levels that fall by steps, and end exactly at the lowest, at least half a step on. */
  static double[] down(double lowest, int stepsPerDecade) {
    return DoubleStream.concat(
            Descent.above(Math.pow(10, 0.5 / stepsPerDecade) * lowest, TOP, stepsPerDecade),
            DoubleStream.of(lowest))
        .toArray();
  }

  /** The relative change of the response over the range of the data. */
  static double change(Observations data, Fit before, Fit after) {
    double reach = data.shape().mesh().reach();
    int inside = (int) Arrays.stream(data.nodes()).filter(x -> x < reach).count();
    return Vectors.relativeDistance(
        Arrays.copyOf(before.stage().amounts(before.coefficients()), inside),
        Arrays.copyOf(after.stage().amounts(after.coefficients()), inside));
  }

  /** Whether a fit has failed to reach its noise level. */
  static boolean lost(Fit fit) {
    return !(fit.excess() < LOST);
  }
}
