package org.litinversion.validation.synthetic;

import java.util.OptionalDouble;
import org.litinversion.api.Result;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.internal.scores.Accuracy;

/**
 * How a result compares with the truth. Without a band, coverage and width are zero.
 *
 * @param error the L2 norm of the error, relative to the truth's
 * @param coverage the share of energies at which the band holds the truth, where that matters
 * @param width the L2 norm of the band's half-width, relative to the error's
 */
public record Score(double error, double coverage, double width) {
  /** Scores a result over the benchmark's range. The truth is folded as the result is. */
  public static Score of(Benchmark benchmark, Result result) {
    Accuracy found =
        Accuracy.of(result, benchmark.truth(), benchmark.range().points(Accuracy.SAMPLES));
    return new Score(
        found.error(), found.coverage().orElse(0), width(found.coverage(), found.width()));
  }

  /** A band around no error at all is infinitely too wide. */
  static double width(OptionalDouble coverage, OptionalDouble width) {
    return width.orElse(coverage.isPresent() ? Double.POSITIVE_INFINITY : 0);
  }
}
