package org.litinversion.validation.synthetic;

import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Result;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.Benchmark;

/**
 * How a result compares with the truth. Without a band, coverage and width are zero.
 *
 * @param error the L2 norm of the error, relative to the truth's
 * @param coverage the share of energies at which the band holds the truth, where that matters
 * @param width the L2 norm of the band's half-width, relative to the error's
 */
public record Score(double error, double coverage, double width) {
  /** Some ten points for each σ_I of the longest range. */
  private static final int SAMPLES = 201;

  /** Below this share of its maximum the response is not seen in a plot. */
  private static final double MATTERS = 0.01;

  /** Scores a result over the benchmark's range. */
  public static Score of(Benchmark benchmark, Result result) {
    double[] omega = benchmark.range().points(SAMPLES);
    double[] truth = benchmark.truth().at(omega);
    double error = Vectors.relativeDistance(result.response().at(omega), truth);
    if (result.band().isEmpty()) {
      return new Score(error, 0, 0);
    }
    Band band = result.band().get();
    double[] lower = band.lower().at(omega);
    double[] upper = band.upper().at(omega);
    double least = MATTERS * Vectors.largest(truth);
    double coverage =
        IntStream.range(0, SAMPLES)
            .filter(i -> Math.abs(truth[i]) > least)
            .map(i -> lower[i] <= truth[i] && truth[i] <= upper[i] ? 1 : 0)
            .average()
            .orElseThrow();
    Vectors.addScaled(upper, -1, lower);
    return new Score(error, coverage, Vectors.norm(upper) / 2 / (error * Vectors.norm(truth)));
  }
}
