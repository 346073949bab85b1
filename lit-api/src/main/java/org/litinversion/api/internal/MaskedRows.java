package org.litinversion.api.internal;

import java.util.function.IntPredicate;

/** Finds the rows that a huge error takes out of a table. Their values may be anything. */
public final class MaskedRows {
  /** A value this many errors from zero is signal. */
  public static final double SIGNIFICANT = 3;

  /** With this many times the error of the peak, a row has a thousandth of its weight. */
  private static final double OUTWEIGHED = 30;

  private MaskedRows() {}

  /** The rows whose error exceeds the peak of the whole signal, and far exceeds the error there. */
  public static IntPredicate of(double[] values, double[] errors) {
    double surest = 0;
    double limit = Double.MAX_VALUE;
    for (int i = 0; i < values.length; i++) {
      double sure = Math.abs(values[i]) - SIGNIFICANT * errors[i];
      if (sure > surest) {
        surest = sure;
        limit = Math.max(Math.abs(values[i]), OUTWEIGHED * errors[i]);
      }
    }
    double largest = limit;
    return row -> errors[row] > largest;
  }
}
