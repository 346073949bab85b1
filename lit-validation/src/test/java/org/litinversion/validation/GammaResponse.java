package org.litinversion.validation;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * R = x² exp(−x/4)/128 above a threshold, whose integrals and Lanczos coefficients have closed
 * forms.
 */
record GammaResponse(double threshold) implements Response {
  @Override
  public double at(double omega) {
    double x = Math.max(0, omega - threshold);
    return x * x * Math.exp(-x / 4) / 128;
  }

  /** The strength below an energy. */
  double below(double omega) {
    double t = Math.max(0, omega - threshold) / 4;
    return 1 - Math.exp(-t) * (1 + t + t * t / 2);
  }

  /** Laguerre's recurrence. */
  Spectrum lanczos(int steps) {
    return Spectrum.ofLanczos(
        IntStream.range(0, steps).mapToDouble(n -> threshold + 4 * (2 * n + 3)).toArray(),
        IntStream.range(0, steps).mapToDouble(n -> 4 * Math.sqrt((n + 1) * (n + 3.0))).toArray());
  }

  Transform transform(Kernel kernel, double sigmaI) {
    return new Forward(kernel)
        .ofResponse(
            this,
            threshold,
            threshold + 400,
            new Interval(threshold - 5, threshold + 65).points(141),
            sigmaI);
  }

  /** Some data with stated noise, as a share of each row. */
  static Transform noisy(Transform exact, double share, long seed) {
    Random random = new Random(seed);
    return exact
        .withValues(
            Arrays.stream(exact.values())
                .map(v -> v * (1 + share * random.nextGaussian()))
                .toArray())
        .withErrors(Vectors.scaled(share, exact.values()));
  }

  /** The relative L2 error of a result. */
  double errorOf(Result result) {
    double[] omega = new Interval(threshold, threshold + 45).points(91);
    return Vectors.relativeDistance(result.response().at(omega), at(omega));
  }
}
