package org.litinversion.validation;

import java.util.Arrays;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.truth.Truths;
import org.litinversion.pipeline.Step;

/**
 * A problem with a known answer. Methods see the problem alone. A result that states a resolution
 * is compared with the truth folded alike.
 *
 * @param truth the true continuum
 * @param range where results are compared with the truth
 */
public record Benchmark(String name, Problem problem, Response truth, Interval range) {
  /** Half an MeV apart on the paper's ranges, or finer. */
  private static final int SAMPLES = 281;

  /** Runs an inversion, or a whole pipeline, on the problem. */
  public Result run(Step<Problem, Result> inversion) {
    return inversion.apply(problem);
  }

  /** The largest |R/R_true − 1| in the range, where the truth must not vanish. */
  public double largestRelativeError(Result result) {
    double[] omega = range.points(SAMPLES);
    double[] exact = Truths.alike(result, truth, omega);
    double[] found = result.response().at(omega);
    if (Arrays.stream(exact).anyMatch(value -> value == 0)) {
      throw new InvalidInputException("the true response of " + name + " vanishes in its range");
    }
    Arrays.setAll(found, i -> found[i] / exact[i] - 1);
    return Vectors.largest(found);
  }

  /** The L2 norm of R − R_true in the range, relative to that of R_true. */
  public double relativeError(Result result) {
    double[] omega = range.points(SAMPLES);
    return Vectors.relativeDistance(
        result.response().at(omega), Truths.alike(result, truth, omega));
  }
}
