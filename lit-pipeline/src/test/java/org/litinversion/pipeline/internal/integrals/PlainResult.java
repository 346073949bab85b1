package org.litinversion.pipeline.internal.integrals;

import java.util.function.Function;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;

/** A result with the threshold 0 that is trusted up to 8, and whose table plays no part. */
final class PlainResult {
  private PlainResult() {}

  static Result of(Response response, Function<Solution, Solution> additions) {
    Problem problem =
        Problem.of(
            Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)), 0);
    return Result.of(
        "plain",
        problem,
        additions.apply(Solution.of(response, new Interval(0, 8)).endingAt(10)),
        new double[11],
        0);
  }
}
