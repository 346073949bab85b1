package org.litinversion.pipeline.internal.integrals;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.bounds.Bounding;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** The steps that integrate a result, and that bound the integrals of a problem. */
public final class Integrator {
  /** Each takes its bounds some hundredths of a second, and a row of the covariance. */
  private static final int MOST_WEIGHTS = 2000;

  private Integrator() {}

  /** Refuses a list that is empty or too long, and copies any other. */
  private static List<Weight> checked(List<Weight> weights) {
    if (weights.isEmpty() || weights.size() > MOST_WEIGHTS) {
      throw new InvalidInputException(
          "give 1 to " + MOST_WEIGHTS + " weights, not " + weights.size());
    }
    return List.copyOf(weights);
  }

  public static BiFunction<Result, Progress, Integrals> integrals(
      List<Weight> weights, boolean bounded, Function<Result, Parallel> threads) {
    List<Weight> all = checked(weights);
    return (result, progress) ->
        WeightedIntegrals.of(result, all).take(bounded, threads.apply(result), progress);
  }

  public static BiFunction<Problem, Progress, List<Bounds>> bounds(
      List<Weight> weights, Parallel parallel) {
    List<Weight> all = checked(weights);
    return (problem, progress) -> {
      Bounding bounding = Bounding.of(problem, List.of(), Bounding.CONFIDENCE, progress.silent());
      Origin origin = Origin.of(problem, List.of());
      return parallel.map(
          all.size(),
          progress,
          k -> {
            Weight weight = all.get(k);
            Weight ended =
                weight.hasRange()
                    ? weight
                    : weight.over(Double.NEGATIVE_INFINITY, problem.covered().to());
            return bounding.of(EnclosedWeight.of(ended, origin), progress.silent());
          });
    };
  }
}
