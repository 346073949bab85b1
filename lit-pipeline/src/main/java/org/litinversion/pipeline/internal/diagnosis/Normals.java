package org.litinversion.pipeline.internal.diagnosis;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.litinversion.kernel.internal.linear.Vectors;

/** Seeded normal numbers that lack the chance errors of a small sample. */
public final class Normals {
  private Normals() {}

  /**
   * Some sets of numbers, each with a mean of exactly 0 and a standard deviation of exactly 1, so
   * that what they multiply counts in full. As many sets as the count allows are uncorrelated too.
   */
  public static double[][] standard(int count, int sets, long seed) {
    Random random = new Random(seed);
    double[][] all = new double[sets][];
    for (int j = 0; j < sets; j++) {
      double[] raw = DoubleStream.generate(random::nextGaussian).limit(count).toArray();
      double mean = Arrays.stream(raw).average().orElseThrow();
      double[] values = Arrays.stream(raw).map(value -> value - mean).toArray();
      for (int i = j - j % (count - 1); i < j; i++) {
        Vectors.addScaled(values, -Vectors.dot(values, all[i]) / (count - 1), all[i]);
      }
      all[j] = Vectors.scaled(1 / Vectors.deviation(values), values);
    }
    return all;
  }
}
