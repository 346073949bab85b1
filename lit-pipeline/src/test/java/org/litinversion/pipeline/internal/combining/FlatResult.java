package org.litinversion.pipeline.internal.combining;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;

/** Constant responses from 0 to 10, whose table plays no part. */
final class FlatResult {
  static final Problem PROBLEM =
      Problem.of(
          Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)), 0);

  private FlatResult() {}

  /** The band reaches two deviations to either side, and 400 draws lie one to either side. */
  static Result of(double level, double deviation, Line... lines) {
    List<Band.Draw> draws =
        IntStream.range(0, 400)
            .mapToObj(
                k ->
                    new Band.Draw(
                        omega -> level + (k % 2 == 0 ? deviation : -deviation), List.of(lines)))
            .toList();
    Solution solution =
        Solution.of(omega -> level, new Interval(0, 10))
            .endingAt(10)
            .withLines(List.of(lines))
            .withBand(
                new Band(
                    Band.Kind.NOISE_AND_BIAS,
                    omega -> level - 2 * deviation,
                    omega -> level + 2 * deviation,
                    draws));
    return Result.of("flat", PROBLEM, solution, new double[11], 0);
  }

  static double scatter(Band band) {
    return Math.sqrt(
        StatUtils.variance(
            band.draws().stream().mapToDouble(draw -> draw.response().at(5)).toArray()));
  }
}
