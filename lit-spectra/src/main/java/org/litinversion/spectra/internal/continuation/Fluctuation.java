package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Angles;

/** The structure that lines have on every scale, such as the scatter of random strengths. */
final class Fluctuation {
  /** The moments are taken in blocks of this many orders, each overlapping the next by half. */
  private static final int BLOCK = 16;

  private Fluctuation() {}

  /**
   * The relative standard deviation that it adds to R. The first block holds the response, and
   * those from half the inverse gap on hold the gaps. Between them a quadrature rule has next to
   * none, so their median size is the scatter. Each of the lowest moments has as much.
   */
  static double of(Measure measure) {
    Angles lines = measure.angles();
    int lowest = BLOCK / 2;
    double[] moments = lines.moments((int) Math.min(BLOCK * lowest, 1 / (2 * lines.gap())));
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
