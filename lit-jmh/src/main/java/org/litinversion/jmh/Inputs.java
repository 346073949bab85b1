package org.litinversion.jmh;

import java.util.Arrays;
import java.util.Random;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.PaperBenchmarks;

/** The double peak, as the benchmarks invert it. */
final class Inputs {
  private static final double NOISE = 1e-3;

  private Inputs() {}

  static Transform exact(double sigmaI, int rows) {
    return Lorentz.ofResponse(
        PaperBenchmarks.doublePeak(sigmaI).truth(),
        0,
        400,
        new Interval(-10, 210).points(rows),
        sigmaI);
  }

  /** The data with stated noise of 0.1%. */
  static Transform noisy(Transform exact, long seed) {
    Random random = new Random(seed);
    double[] values =
        Arrays.stream(exact.values()).map(v -> v * (1 + NOISE * random.nextGaussian())).toArray();
    return exact.withValues(values).withErrors(Vectors.scaled(NOISE, exact.values()));
  }
}
