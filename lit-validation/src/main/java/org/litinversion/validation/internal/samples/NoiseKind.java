package org.litinversion.validation.internal.samples;

import java.util.Arrays;
import java.util.Random;

/** How the points of one sample share their noise, which has a variance of 1 at each. */
public enum NoiseKind {
  /** Not at all. */
  WHITE,
  /** As exp(−distance/length), with a fifth of the points as the length. */
  EXPONENTIAL,
  /** Half of the variance is one factor on the whole sample, and the rest is white. */
  COMMON,
  /** Eight slow waves, so the covariance is singular however many samples there are. */
  SMOOTH,
  /** As the exponential kind, but skewed: it is the exponential of half of that, standardised. */
  SKEWED;

  private static final int WAVES = 8;

  double[] draw(int points, Random random) {
    double[] noise = new double[points];
    Arrays.setAll(noise, i -> random.nextGaussian());
    return switch (this) {
      case WHITE -> noise;
      case EXPONENTIAL -> chained(noise);
      case COMMON -> {
        double shared = random.nextGaussian();
        yield Arrays.stream(noise).map(own -> (own + shared) / Math.sqrt(2)).toArray();
      }
      case SMOOTH -> waves(points, random);
      case SKEWED ->
          Arrays.stream(chained(noise))
              .map(x -> Math.expm1(x / 2 - 0.125) / Math.sqrt(Math.expm1(0.25)))
              .toArray();
    };
  }

  private static double[] chained(double[] noise) {
    double kept = Math.exp(-5.0 / noise.length);
    for (int i = 1; i < noise.length; i++) {
      noise[i] = kept * noise[i - 1] + Math.sqrt(1 - kept * kept) * noise[i];
    }
    return noise;
  }

  private static double[] waves(int points, Random random) {
    double[] noise = new double[points];
    for (int k = 1; k <= WAVES; k++) {
      double even = random.nextGaussian();
      double odd = random.nextGaussian();
      for (int i = 0; i < points; i++) {
        double phase = 2.0 * k * i / points;
        noise[i] += (even * Math.cos(phase) + odd * Math.sin(phase)) / Math.sqrt(WAVES);
      }
    }
    return noise;
  }
}
