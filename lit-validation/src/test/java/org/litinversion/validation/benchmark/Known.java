package org.litinversion.validation.benchmark;

import java.util.List;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Lorentz;
import org.litinversion.pipeline.Step;
import org.litinversion.validation.Benchmark;

/** A Gaussian peak, and inversions whose errors on it are known because they are made up. */
final class Known {
  static final Interval RANGE = new Interval(0, 60);
  static final Problem PROBLEM =
      Problem.of(Lorentz.ofResponse(peak(1, 3), 0, 60, new Interval(-10, 70).points(41), 5), 0);

  private Known() {}

  static Response peak(double height, double deviation) {
    return x -> height * Math.exp(-Math.pow((x - 30) / deviation, 2) / 2);
  }

  /** A case whose truth is the peak of this height. */
  static Suite.Case peak(String name, String kind, String input, double height) {
    return new Suite.Case(
        name, kind, input, () -> new Benchmark(name, PROBLEM, peak(height, 3), RANGE));
  }

  static Solution solution(double height) {
    return Solution.of(peak(height, 3), RANGE);
  }

  static Solution banded(double height, double lower, double upper) {
    return solution(height)
        .withBand(new Band(Band.Kind.NOISE_AND_BIAS, peak(lower, 3), peak(upper, 3), List.of()));
  }

  static Step<Problem, Result> giving(Solution solution) {
    return (problem, progress) ->
        Result.of("made up", problem, solution, problem.data().values(), 0);
  }
}
