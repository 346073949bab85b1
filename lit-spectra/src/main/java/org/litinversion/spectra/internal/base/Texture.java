package org.litinversion.spectra.internal.base;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How ln R departs from its trend: a Matérn process in t.
 *
 * @param smoothness Matérn's ν
 */
record Texture(double length, double amplitude, double smoothness) {
  /** Two for one broad peak, and two for several peaks, cusps and edges. */
  static final List<Texture> ALL =
      List.of(
          new Texture(0.3, 1, 2.5),
          new Texture(0.12, 0.35, 2.5),
          new Texture(0.05, 0.7, 1.5),
          new Texture(0.12, 2, 1.5));

  /**
   * Lines stand for a response that changes by little within a gap. This is the fall of the log
   * odds if ln R changes by 1 there; without it, a rough fit would make a peak of each strong line.
   */
  private static final double PRICE = 4;

  double logOdds(double gap) {
    return -PRICE * Math.pow(amplitude * gap / length, 2);
  }

  /** Cosines at the nodes, each times its standard deviation. */
  List<double[]> waves() {
    double[] power = new double[MomentRows.NODES / 2];
    Arrays.setAll(
        power,
        j ->
            (j == 0 ? 0.5 : 1)
                * Math.pow(
                    1 + Math.pow(Math.PI * j * length, 2) / (2 * smoothness), -smoothness - 0.5));
    double mean = Arrays.stream(power).sum() / 2;
    return IntStream.range(0, power.length)
        .mapToObj(
            j -> {
              double size = amplitude * Math.sqrt(power[j] / mean);
              return IntStream.range(0, MomentRows.NODES)
                  .mapToDouble(q -> size * Math.cos(Math.PI * j * MomentRows.node(q)))
                  .toArray();
            })
        .toList();
  }
}
