package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Angles;

/** The structure that lines have on every scale, such as the scatter of random strengths. */
final class Fluctuation {
  /** The moments are taken in blocks of this many orders, each overlapping the next by half. */
  private static final int BLOCK = 16;

  private Fluctuation() {}

  /**
   * The relative standard deviation that it adds to R. A fit follows the first block, and those
   * from half the inverse gap on hold the gaps. Between them a quadrature rule has the moments of a
   * smooth response, which vanish, so their median size is the scatter. Each of the lowest has as
   * much.
   *
   * @param explained a response whose moments are no scatter
   */
  static double of(Measure measure, Nodes nodes, double[] explained) {
    Angles lines = Angles.of(measure.withoutEdge(measure.lines()));
    int lowest = BLOCK / 2;
    int count = (int) Math.min(BLOCK * lowest, 1 / (2 * lines.gap()));
    List<Line> fitted =
        IntStream.range(0, nodes.size())
            .mapToObj(i -> Line.of(nodes.k(i) * nodes.k(i), nodes.weight(i) * explained[i]))
            .toList();
    double[] moments = lines.moments(count);
    Vectors.addScaled(moments, -1, lines.momentsOf(measure.withoutEdge(fitted), count));
    double[] sizes =
        IntStream.iterate(BLOCK, j -> j + BLOCK <= moments.length, j -> j + lowest)
            .mapToDouble(j -> Vectors.norm(Arrays.copyOfRange(moments, j, j + BLOCK)))
            .sorted()
            .toArray();
    return sizes.length == 0
        ? 0
        : Math.sqrt((double) lowest / BLOCK) * sizes[(sizes.length - 1) / 2];
  }
}
