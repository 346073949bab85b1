package org.litinversion.validation.internal.samples;

import java.util.Arrays;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Samples;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Forward;

/** Samples of R = x² exp(−x/10)/2000 with x = ω − 10, whose total strength is 1. */
public record SampledPeak(MarkovChain chain, int count) {
  public static final double THRESHOLD = 10;

  public static final Response RESPONSE =
      omega -> {
        double x = Math.max(0, omega - THRESHOLD);
        return x * x * Math.exp(-x / 10) / 2000;
      };

  /** Its Laplace transform. */
  public static double laplace(double tau) {
    return Math.exp(-THRESHOLD * tau) / Math.pow(1 + 10 * tau, 3);
  }

  /** Its strength below an energy. */
  public static double below(double omega) {
    double u = (omega - THRESHOLD) / 10;
    return 1 - Math.exp(-u) * (1 + u + u * u / 2);
  }

  /** At 41 values of τ from 0 to 0.2. */
  public Problem inImaginaryTime(long seed) {
    double[] tau = new Interval(0, 0.2).points(41);
    double[] exact = Arrays.stream(tau).map(SampledPeak::laplace).toArray();
    Samples samples = Samples.of(chain.draw(exact, count, seed));
    return Problem.of(
        ImaginaryTime.laplace(tau, samples.mean())
            .withCovariance(samples.covariance(), samples.independent()),
        THRESHOLD);
  }

  /** At 61 values of σ_R from 0 to 120, with σ_I = 10. */
  public Problem asTable(Kernel kernel, long seed) {
    double[] sigmaR = new Interval(0, 120).points(61);
    Transform exact =
        new Forward(kernel).ofResponse(RESPONSE, THRESHOLD, Double.POSITIVE_INFINITY, sigmaR, 10);
    Samples samples = Samples.of(chain.draw(exact.values(), count, seed));
    return Problem.of(
        exact
            .withValues(samples.mean())
            .withCovariance(samples.covariance(), samples.independent()),
        THRESHOLD);
  }
}
