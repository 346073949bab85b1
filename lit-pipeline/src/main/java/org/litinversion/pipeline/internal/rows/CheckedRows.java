package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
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

  /** The length of a stretch in σ_I. The work for each grows as its cube. */
  private static final double STRETCH = 40;

  /** The rows by which a result is judged, thinned evenly if they are very many. */
  static CheckedRows of(Result result) {
    Weighings weighings = Weighings.of(result.problem());
    return of(
        result,
        weighings,
        weighings.rows().counted(result.trusted()),
        Scales.of(result.problem()).widths());
  }

  /**
   * The same in stretches, if a table is so long that thinning would leave under four rows for each
   * σ_I. Each is worked out when it is asked for.
   */
  static Stream<CheckedRows> inStretches(Result result) {
    double widths = Scales.of(result.problem()).widths();
    int count = (int) (widths / STRETCH);
    Data data = result.problem().data();
    // Only the rows of a table lie at the energies that they see.
    if (4 * widths * widths < MOST_WORK || !(data instanceof Transform table)) {
      return Stream.of(of(result));
    }
    Weighings weighings = Weighings.of(result.problem());
    Interval span = result.problem().span();
    return Arrays.stream(weighings.rows().counted(result.trusted()))
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> Math.max(0, (int) (count * (table.sigmaR(i) - span.from()) / span.length())),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            rows ->
                of(result, weighings, rows.stream().mapToInt(i -> i).toArray(), widths / count));
  }

  private static CheckedRows of(Result result, Weighings weighings, int[] all, double widths) {
    int stride = (int) Math.ceil(all.length * Math.max(1, widths) / MOST_WORK);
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
