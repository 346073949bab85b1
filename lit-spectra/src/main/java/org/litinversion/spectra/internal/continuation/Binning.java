package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * How far a continuation is off if each line holds the strength of the cell around it, as the bins
 * of a histogram do, instead of being a node of a quadrature rule.
 *
 * @param k where the cells' lines lie
 * @param sizes their absolute strengths
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Binning(double[] k, double[] sizes) {
  /** The search of a table splits lines and leaves faint strays, and neither has a cell. */
  static Binning of(Measure measure) {
    List<Line> lines = new ArrayList<>();
    for (Line line : measure.lines()) {
      int last = lines.size() - 1;
      boolean split =
          last > 0
              && line.energy() - lines.get(last).energy()
                  < Conventions.NEGLIGIBLE * (line.energy() - lines.get(last - 1).energy());
      lines.add(split ? Levels.merge(lines.remove(last), line) : line);
    }
    double[] sizes = lines.stream().mapToDouble(line -> Math.abs(line.strength())).toArray();
    double least = Conventions.UNSEEN * Vectors.largest(sizes);
    int[] kept =
        IntStream.range(0, sizes.length)
            .filter(i -> sizes[i] > least)
            .filter(
                i ->
                    sizes[i]
                        >= Conventions.NEGLIGIBLE
                            * Math.min(largest(sizes, i - 2), largest(sizes, i + 1)))
            .toArray();
    return new Binning(
        Arrays.stream(kept).mapToDouble(i -> Math.sqrt(lines.get(i).energy())).toArray(),
        Vectors.select(sizes, kept));
  }

  /** Of two neighbours, or 0 beyond the ends. */
  private static double largest(double[] sizes, int from) {
    return from < 0 || from + 1 >= sizes.length ? 0 : Math.max(sizes[from], sizes[from + 1]);
  }

  /** Whether four gaps in a row are equal to the last printed digits, in energy or in k. */
  boolean isEven() {
    return isEven(k) || isEven(Arrays.stream(k).map(root -> root * root).toArray());
  }

  private static boolean isEven(double[] at) {
    IntPredicate equal =
        i ->
            Math.abs(at[i + 2] - 2 * at[i + 1] + at[i])
                < Noise.UNDERSTATED * Noise.DIGITS * (at[i + 1] - at[i]);
    return IntStream.range(0, at.length - 4)
        .anyMatch(i -> IntStream.range(i, i + 3).allMatch(equal));
  }

  /**
   * How far the lines are from holding the strength between the midpoints to their neighbours: the
   * sum of the differences, as a share of the strength. Interleaved channels are far from it.
   */
  double mismatch(Nodes nodes, double[] mean) {
    Response response = nodes.straight(mean);
    double off = 0;
    double all = 0;
    for (int i = 1; i + 1 < k.length && k[i] < 1; i++) {
      off += Math.abs(sizes[i] - Math.abs(response.at(k[i])) * k[i] * (k[i + 1] - k[i - 1]));
      all += sizes[i];
    }
    return all > 0 ? off / all : 1;
  }

  /** Whether at most two lines lie between some k and one of some others. */
  boolean isNear(double at, List<Double> places) {
    return places.stream().anyMatch(place -> Math.abs(above(place) - above(at)) <= 2);
  }

  /** The index of the first line from some k on. */
  private int above(double at) {
    int found = Arrays.binarySearch(k, at);
    return found < 0 ? -found - 1 : found;
  }

  /** The change of R at each node when it is averaged over the gap there. */
  double[] change(Nodes nodes, double[] mean) {
    Response response = nodes.spline(mean);
    Legendre rule = Legendre.of(4);
    return nodes.map(
        i -> {
          double at = nodes.k(i);
          int above = Math.max(1, above(at));
          if (at == 0 || above >= k.length) {
            return 0;
          }
          double half = Math.min(at, (k[above] - k[above - 1]) / 2);
          double sum = 0;
          for (int q = 0; q < 4; q++) {
            double node = rule.node(q, at - half, at + half);
            sum += rule.weight(q, at - half, at + half) * node * response.at(node);
          }
          return sum / (2 * half * at) - mean[i];
        });
  }
}
