package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.MaskedRows;

/** The rows by which a result is judged. */
public final class CountedRows {
  private CountedRows() {}

  /**
   * Those up to the end of the trusted range, or else the first, unless a huge error masks them.
   */
  public static int[] of(Transform data, Interval trusted) {
    IntPredicate masked =
        data.errors().map(errors -> MaskedRows.of(data.values(), errors)).orElse(row -> false);
    int[] kept = IntStream.range(0, data.size()).filter(masked.negate()).toArray();
    double first = Arrays.stream(kept).mapToDouble(data::sigmaR).min().orElseThrow();
    double last = Math.max(trusted.to(), first) + 1e-9 * data.sigmaI();
    return Arrays.stream(kept).filter(i -> data.sigmaR(i) <= last).toArray();
  }
}
