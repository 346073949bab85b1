package org.litinversion.validation.internal.rows;

import java.util.Arrays;
import java.util.Random;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Response;

/** R = x² exp(−x/s)/(2s³) for x = ω − threshold, whose total is 1, in imaginary time. */
public record GammaPeak(double threshold, double scale) implements Response {
  @Override
  public double at(double omega) {
    double z = (omega - threshold) / scale;
    return z > 0 ? z * z * Math.exp(-z) / (2 * scale) : 0;
  }

  /** ∫R up to an energy above the threshold. */
  public double strengthBelow(double omega) {
    double z = (omega - threshold) / scale;
    return 1 - Math.exp(-z) * (1 + z + z * z / 2);
  }

  private double decay(double tau) {
    return Math.exp(-threshold * tau) / Math.pow(1 + scale * tau, 3);
  }

  /** Under the Laplace kernel, with seeded noise of some share of each value. */
  public ImaginaryTime laplace(double[] tau, double noise) {
    return noisy(ImaginaryTime.laplace(tau, Arrays.stream(tau).map(this::decay).toArray()), noise);
  }

  /** The same under the thermal kernel. */
  public ImaginaryTime thermal(double beta, double[] tau, double noise) {
    double[] values = Arrays.stream(tau).map(t -> decay(t) + decay(beta - t)).toArray();
    return noisy(ImaginaryTime.thermal(beta, tau, values), noise);
  }

  private static ImaginaryTime noisy(ImaginaryTime exact, double noise) {
    Random random = new Random(1);
    return exact
        .withErrors(Arrays.stream(exact.values()).map(value -> noise * value).toArray())
        .withValues(
            Arrays.stream(exact.values())
                .map(value -> value * (1 + noise * random.nextGaussian()))
                .toArray());
  }
}
