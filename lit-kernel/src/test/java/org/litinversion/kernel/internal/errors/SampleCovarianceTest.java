package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.kernel.internal.linear.Vectors;

class SampleCovarianceTest {
  private static final int POINTS = 30;

  /** From printed tables: t(9) = 2.262, F(5, 15) = 2.901 and χ²(5) = 11.07 at 95%. */
  @Test
  void widensAsStudentAndHotellingDo() {
    assertThat(SampleCovariance.widening(1, 10, 0.95))
        .isCloseTo(2.262 / 1.96, withinPercentage(0.05));
    assertThat(SampleCovariance.widening(5, 20, 0.95))
        .isCloseTo(Math.sqrt(5 * 19 / 15.0 * 2.901 / 11.07), withinPercentage(0.05));
  }

  /** The noise is white plus a common part, whose effect on a weighted mean is known exactly. */
  @ParameterizedTest
  @CsvSource({"10, 0", "10, 1", "30, 0", "30, 1", "200, 0.2"})
  void aFitClaimsAboutItsTrueVariance(int samples, double common) {
    Random random = new Random(1);
    double[] ones = new double[POINTS];
    Arrays.fill(ones, 1);
    double[] slope = new double[POINTS];
    Arrays.setAll(slope, i -> Math.exp(-0.1 * i));
    int seeds = 100;
    double ratio = 0;
    for (int seed = 0; seed < seeds; seed++) {
      double[][] matrix = new double[POINTS][POINTS];
      for (int k = 1; k < samples; k++) {
        double shared = common * random.nextGaussian();
        double[] row = new double[POINTS];
        Arrays.setAll(row, i -> shared + random.nextGaussian());
        for (int i = 0; i < POINTS; i++) {
          Vectors.addScaled(matrix[i], row[i] / (samples - 1), row);
        }
      }
      Covariance shrunk = Covariance.of(new SampleCovariance(matrix, samples).shrunk(), ones, 1);
      double[] weights = shrunk.pullBack(shrunk.whiten(slope));
      double truth =
          Vectors.dot(weights, weights) + Math.pow(common * Vectors.dot(weights, ones), 2);
      ratio += truth / Vectors.dot(weights, slope) / seeds;
    }
    assertThat(ratio).isBetween(0.7, 1.15);
  }
}
