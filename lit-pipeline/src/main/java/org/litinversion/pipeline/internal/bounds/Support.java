package org.litinversion.pipeline.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;

/**
 * The energies at which a response may have strength, cut into cells over which a kernel varies
 * little.
 *
 * @param edges of the continuum's cells, out to where every kernel has reached its asymptote
 * @param poles the further energies at which there may be a line
 * @param reachesDown whether there is no threshold
 * @param reachesUp whether there is no highest energy
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Support(double[] edges, List<Double> poles, boolean reachesDown, boolean reachesUp) {
  /** A cell is this share of the resolution, or of its distance from the data. */
  private static final double CELL = 0.125;

  /** Beyond this many times the range of the data, the cells grow faster. */
  private static final double FAR = 100;

  /** This many times that range away, a kernel is a pure power to the last digits. */
  private static final double END = 1e14;

  /** From a threshold on, which may be −∞, for data that cover a range at one width. */
  static Support of(double threshold, Interval data, double width, List<Double> poles) {
    return of(threshold, Double.POSITIVE_INFINITY, data, omega -> width, poles);
  }

  /** The same up to an energy, which may be +∞, for a resolution that varies. */
  static Support of(
      double threshold,
      double highest,
      Interval data,
      DoubleUnaryOperator resolution,
      List<Double> poles) {
    double size = data.length() + resolution.applyAsDouble(data.to());
    double last = Math.min(highest, data.to() + END * size);
    DoubleStream.Builder edges = DoubleStream.builder();
    for (double at = Math.max(threshold, data.from() - END * size); at < last; ) {
      edges.add(at);
      double distance = Math.max(data.from() - at, at - data.to());
      at +=
          distance > FAR * size
              ? distance / 2
              : CELL * Math.max(resolution.applyAsDouble(at), distance);
    }
    if (last == highest) {
      edges.add(last);
    }
    return new Support(
        edges.build().toArray(), poles, Double.isInfinite(threshold), last < highest);
  }

  /** From the first edge to the last. */
  Interval whole() {
    return new Interval(edges[0], edges[edges.length - 1]);
  }

  /** With further edges on and beside the energies at which a weight may jump. */
  Support marking(double[] landmarks) {
    return new Support(
        DoubleStream.concat(Arrays.stream(edges), beside(landmarks).filter(whole()::contains))
            .sorted()
            .distinct()
            .toArray(),
        poles,
        reachesDown,
        reachesUp);
  }

  /** Some energies, each with its two neighbours among the doubles. */
  static DoubleStream beside(double[] energies) {
    return Arrays.stream(energies)
        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
  }
}
