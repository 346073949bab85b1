package org.litinversion.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Vectors;

/** The scatter of a method's result when noise like the input's is added to the data. */
final class NoiseBand {
  /** 95% of a normal distribution lie within this many standard deviations. */
  private static final double DEVIATIONS = 1.96;

  private NoiseBand() {}

  /** The problems to invert again; the k-th depends on the seed and on k alone. */
  static IntFunction<Problem> resamples(Problem problem, int count, long seed) {
    Transform given = problem.transform();
    ErrorModel model = ErrorModel.of(given);
    // With the errors fixed, every resample is weighted alike and shares its factorisation.
    Transform data = given.errors().isPresent() ? given : given.withErrors(model.errors());
    Function<Random, double[]> noise = model.noise();
    long[] seeds = new Random(seed).longs(count).toArray();
    return k -> {
      double[] values = data.values();
      Vectors.addScaled(values, 1, noise.apply(new Random(seeds[k])));
      return problem.withTransform(data.withValues(values));
    };
  }

  static Solution addTo(Solution solution, List<Band.Draw> draws) {
    Response spread =
        omega ->
            DEVIATIONS
                * deviation(draws.stream().mapToDouble(d -> d.response().at(omega)).toArray());
    Response centre = solution.continuum();
    List<Line> lines = new ArrayList<>();
    for (Line line : solution.lines()) {
      int k = lines.size();
      lines.add(
          line.withError(
              deviation(draws.stream().mapToDouble(d -> d.lines().get(k).strength()).toArray())));
    }
    return solution
        .withLines(lines)
        .withBand(
            new Band(
                Band.Kind.NOISE_ONLY,
                omega -> centre.at(omega) - spread.at(omega),
                omega -> centre.at(omega) + spread.at(omega),
                draws));
  }

  /** The sample standard deviation, without overflow at any magnitude. */
  static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Vectors.norm(Arrays.stream(values).map(value -> value - mean).toArray())
        / Math.sqrt(values.length - 1);
  }
}
