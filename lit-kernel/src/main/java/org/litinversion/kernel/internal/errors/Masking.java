package org.litinversion.kernel.internal.errors;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.MaskedRows;
import org.litinversion.kernel.internal.linear.Vectors;

/** Keeps the rows that a huge error takes out from being read as noise or as a ripple. */
public final class Masking {
  private Masking() {}

  /** The masked rows. */
  static IntPredicate of(Transform data) {
    return data.errors().map(errors -> MaskedRows.of(data.values(), errors)).orElse(row -> false);
  }

  /** The indices of the other rows. */
  public static int[] unmasked(Transform data) {
    return IntStream.range(0, data.size()).filter(of(data).negate()).toArray();
  }

  /** The other rows, of data of one width. */
  static Transform kept(Transform data) {
    IntPredicate masked = of(data);
    return IntStream.range(0, data.size()).noneMatch(masked) ? data : data.select(masked.negate());
  }

  /** Of a value for each row, those of the kept rows. */
  static double[] gathered(Transform data, double[] all) {
    return Vectors.select(all, unmasked(data));
  }

  /** Values of the kept rows, with that of a neighbour at each masked one. */
  static double[] spread(Transform data, double[] kept) {
    IntPredicate masked = of(data);
    double[] all = new double[data.size()];
    for (int i = 0, seen = 0; i < all.length; i++) {
      seen += masked.test(i) ? 0 : 1;
      all[i] = kept[Math.max(0, seen - 1)];
    }
    return all;
  }
}
