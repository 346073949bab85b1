package org.litinversion.validation.internal.samples;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * Successive samples about exact values. Their autocorrelation at a lag t is memory^t, so their
 * autocorrelation time is (1 + memory)/(2 (1 − memory)).
 *
 * @param scatter the standard deviation of one sample, as a share of the exact value
 */
public record MarkovChain(NoiseKind kind, double scatter, double memory) {
  /** One sample a row. */
  public double[][] draw(double[] exact, int count, long seed) {
    // Neighbouring seeds would start with nearly the same number.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[][] rows = new double[count][exact.length];
    double[] state = kind.draw(exact.length, random);
    for (double[] row : rows) {
      double[] fresh = kind.draw(exact.length, random);
      for (int i = 0; i < row.length; i++) {
        state[i] = memory * state[i] + Math.sqrt(1 - memory * memory) * fresh[i];
        row[i] = exact[i] * (1 + scatter * state[i]);
      }
    }
    return rows;
  }
}
