package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The structure that lines have on every scale, such as the scatter of random strengths. All fits
 * of one order smooth it alike, so their agreement does not show it.
 */
final class Fluctuation {
  /** The moments are taken in blocks of this many orders, without the first block. */
  private static final int BLOCK = 8;

  private static final int BLOCKS = 9;

  /** The error of R over the level of the moments: √(2n) for a shape of four or five numbers. */
  private static final double AMPLIFICATION = 3;

  /** Fits that agree far better than this share of the level have explained it. */
  private static final double EXPLAINED = 0.25;

  private Fluctuation() {}

  /**
   * The relative standard deviation that it adds to R.
   *
   * @param spread the relative spread of the fits
   */
  static double of(Measure measure, Source source, double spread) {
    List<Line> lines = measure.lines();
    // The moments of a few lines are large at every order. The nodes of a quadrature rule still
    // resolve R, but the lines behind a table may be bins, which hide what lies between them.
    if (source == Source.SPECTRUM
        && lines.stream().mapToDouble(l -> l.strength() * l.strength()).sum()
                * Continuation.FEW_LINES
            > 1) {
      return 0;
    }
    double scale = measure.typicalK();
    double[] angles =
        lines.stream().mapToDouble(l -> 2 * Math.atan(Math.sqrt(l.energy()) / scale)).toArray();
    double[] strengths = lines.stream().mapToDouble(Line::strength).toArray();
    double level = Double.POSITIVE_INFINITY;
    for (int block = 1; block <= BLOCKS; block++) {
      double[] moments =
          IntStream.range(BLOCK * block, BLOCK * (block + 1))
              .mapToDouble(
                  j ->
                      Vectors.dot(
                          strengths, Arrays.stream(angles).map(a -> Math.cos(j * a)).toArray()))
              .toArray();
      level = Math.min(level, Vectors.norm(moments) / Math.sqrt(BLOCK));
    }
    return AMPLIFICATION
        * (spread >= EXPLAINED * level ? level : spread * spread / (EXPLAINED * EXPLAINED * level));
  }
}
