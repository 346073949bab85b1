package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * How far a continuation is off if each line holds the strength of the cell around it, instead of
 * being a node of a quadrature rule. The lines behind a table may be of either kind.
 */
final class Binning {
  /** A line with less than this share of the strength around it is left over from the search. */
  private static final double NOTABLE = 0.05;

  /** Fits that agree far better than this share of the effect show that the lines are no bins. */
  private static final double EXPLAINED = 0.1;

  private static final int POINTS = 6;

  private Binning() {}

  /**
   * The change of R at each node when it is averaged over the gap between the lines there.
   *
   * @param spread the standard deviation of the fits
   */
  static double[] of(Measure measure, Nodes nodes, double[] mean, double[] spread) {
    Response response = nodes.straight(mean);
    double[] edges = notable(measure.lines(), response);
    Legendre rule = Legendre.of(POINTS);
    double[] change =
        nodes.map(
            i -> {
              double k = nodes.k(i);
              int found = Arrays.binarySearch(edges, k);
              int above = Math.max(1, found < 0 ? -found - 1 : found);
              if (k == 0 || above >= edges.length) {
                return 0;
              }
              double half = Math.min(k, (edges[above] - edges[above - 1]) / 2);
              double sum = 0;
              for (int q = 0; q < POINTS; q++) {
                double at = rule.node(q, k - half, k + half);
                sum += rule.weight(q, k - half, k + half) * at * response.at(at);
              }
              return sum / (2 * half * k) - mean[i];
            });
    double size = EXPLAINED * nodes.norm(change, 1);
    double agreement = nodes.norm(spread, 1);
    return agreement >= size ? change : Vectors.scaled(Math.pow(agreement / size, 2), change);
  }

  /** The k of the lines that count. */
  private static double[] notable(List<Line> lines, Response response) {
    double[] k = lines.stream().mapToDouble(line -> Math.sqrt(line.energy())).toArray();
    return IntStream.range(0, k.length)
        .filter(
            i ->
                Math.abs(lines.get(i).strength())
                    > NOTABLE
                        * Math.abs(response.at(k[i]))
                        * k[i]
                        * (k[Math.min(i + 1, k.length - 1)] - k[Math.max(i - 1, 0)]))
        .mapToDouble(i -> k[i])
        .distinct()
        .toArray();
  }
}
