package org.litinversion.auto;

import java.util.stream.IntStream;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The lines of a finite basis, as a random modulation of the continuum in a band of frequencies.
 * Frequencies count in steps of {@link Waves#STEP}.
 *
 * @param centre the frequency of the lines
 * @param width the standard deviation of the band; wide for uneven lines
 * @param depth of the modulation: 2 for one set of lines, less for several that interleave
 */
record Comb(int centre, double width, double depth) {
  /** A row of delta functions is 1 + 2 cos κu + 2 cos 2κu + … */
  static final double FULL_DEPTH = 2;

  /** The band is cut this many widths from its centre, where under 5% of its height is left. */
  private static final double CUT = 2.5;

  /** Structure faster than this share of the lines' frequency cannot be told from their aliases. */
  private static final double RESOLVED = 0.6;

  /** The wider gaps between uneven lines hide slower structure too. */
  private static final double RESOLVED_IF_UNEVEN = 0.35;

  /** The kernel has removed all that is faster than this many times their frequency. */
  private static final double FASTEST = 2.5;

  /** The depth of that unresolved structure, as a share of the lines'. */
  private static final double UNRESOLVED_DEPTH = 0.5;

  /** Whether the band is no wider than the grid of frequencies makes it. */
  boolean even() {
    return width < 1;
  }

  int lowest() {
    return Math.max(1, centre - (int) (CUT * width));
  }

  int highest() {
    return centre + (int) (CUT * width);
  }

  /** The prior variance of the sine and of the cosine at one frequency of the band. */
  double variance(int frequency) {
    double offset = (frequency - centre) / width;
    return frequency < lowest() || frequency > highest()
        ? 0
        : depth * depth / 2 * Math.exp(-offset * offset / 2) / (width * Math.sqrt(2 * Math.PI));
  }

  /**
   * The band and its first overtone as columns with unit priors.
   *
   * @param unresolved whether to add all else that is too fast for the lines to show
   */
  double[][] columns(Observations data, Fit carrier, boolean unresolved) {
    int extent = Math.max(2 * highest(), (int) (FASTEST * centre)) + 1;
    Waves waves =
        new Waves(data, carrier, Math.min(extent, Waves.visible(data, data.lowestLevel())));
    Comb overtone = new Comb(2 * centre, 2 * width, depth);
    double[] variances = new double[waves.count()];
    for (int k = 0; k < variances.length; k++) {
      variances[k] = variance(k) + overtone.variance(k);
      if (unresolved && k > (even() ? RESOLVED : RESOLVED_IF_UNEVEN) * centre) {
        variances[k] += Math.pow(UNRESOLVED_DEPTH * depth, 2) / (2 * (FASTEST - RESOLVED) * centre);
      }
    }
    return IntStream.range(0, 2 * variances.length)
        .filter(j -> variances[j / 2] > 0)
        .mapToObj(j -> Vectors.scaled(Math.sqrt(variances[j / 2]), waves.column(j)))
        .toArray(double[][]::new);
  }

  /** The distance between the lines in √x. */
  double spacing(Basis mesh) {
    return 2 * Math.PI * Math.sqrt(mesh.reach()) / (centre * Waves.STEP);
  }
}
