package org.litinversion.pipeline.internal.rows;

import java.util.stream.IntStream;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;

/**
 * The rows that a χ² of a result takes, and their weighing.
 *
 * @param trueNoise the median of their errors over those of the weighing, which have a floor
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CheckedRows(int[] taken, Weighing weighing, Scales scales, double trueNoise) {
  /**
   * The rows times the resolutions that they span stay within this, which is quicker than any fit.
   */
  private static final double MOST_WORK = 1e5;

  /** The rows by which a result is judged, thinned evenly if they are very many. */
  static CheckedRows of(Result result) {
    Weighings weighings = Weighings.of(result.problem());
    int[] all = weighings.rows().counted(result.trusted());
    double widths = Math.max(1, Scales.of(result.problem()).widths());
    int stride = (int) Math.ceil(all.length * widths / MOST_WORK);
    int[] taken =
        IntStream.range(0, all.length).filter(k -> k % stride == 0).map(k -> all[k]).toArray();
    Weighing weighing = weighings.forChecks(taken);
    double[] errors = weighings.rows().errors();
    return new CheckedRows(
        taken,
        weighing,
        new Scales(weighings.rows().select(taken).data(), result.problem().span()),
        IntStream.range(0, taken.length)
            .mapToDouble(k -> errors[taken[k]] / weighing.errors()[k])
            .sorted()
            .toArray()[taken.length / 2]);
  }
}
