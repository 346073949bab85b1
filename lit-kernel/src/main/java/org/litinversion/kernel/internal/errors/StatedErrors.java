package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Mends an error column in which single rows claim far more than those around them. */
public final class StatedErrors {
  /** Rows are compared with the median of this many to either side. */
  private static final int NEIGHBOURS = 4;

  /** Errors vary smoothly, so one that is this many times below that median is a slip. */
  private static final double DIP = 30;

  private StatedErrors() {}

  /**
   * The errors, with the median in place of each dip. One such row would otherwise rule the fit.
   */
  public static double[] withoutDips(double[] errors) {
    double[] mended = errors.clone();
    for (int i = 0; i < errors.length; i++) {
      double[] near =
          Arrays.copyOfRange(
              errors, Math.max(0, i - NEIGHBOURS), Math.min(errors.length, i + NEIGHBOURS + 1));
      Arrays.sort(near);
      if (DIP * errors[i] < near[near.length / 2]) {
        mended[i] = near[near.length / 2];
      }
    }
    return mended;
  }

  /** The number of rows that this changes. */
  public static int dips(double[] errors) {
    double[] mended = withoutDips(errors);
    return (int) IntStream.range(0, errors.length).filter(i -> mended[i] != errors[i]).count();
  }
}
