package org.litinversion.pipeline.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.InputError;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;

/** The scatter of a method's result when noise like the input's is added to the data. */
public final class NoiseBand {
  /** Noise below this share of L is the rounding of the arithmetic. */
  public static final double EXACT = 1e-10;

  /** Noise this many times below another error of the fit says nothing about the result's error. */
  private static final double NEGLIGIBLE = 10;

  private NoiseBand() {}

  /** Warns if the noise that was drawn is not what limits the result. */
  public static Result checked(Result result) {
    ErrorModel model = errorsOf(result.problem());
    double noise = model.relative(model.errors());
    double other =
        Math.max(result.misfit(), result.solution().inputError().map(InputError::size).orElse(0.0));
    if (noise > EXACT && NEGLIGIBLE * noise > other) {
      return result;
    }
    String message =
        String.format(
            Locale.ROOT,
            "there is next to no noise to draw: %.2g of %s, where the fit or a ripple is off by"
                + " %.2g. The band and the errors from resampling are far too small; use the"
                + " band of auto",
            noise,
            Terms.values(result.problem().data()),
            other);
    return result.annotated(solution -> solution.withWarning("no-noise", message));
  }

  /** The problems to invert again; the k-th depends on the seed and on k alone. */
  public static IntFunction<Problem> resamples(Problem problem, int count, long seed) {
    ErrorModel model = errorsOf(problem);
    // With the errors fixed, every resample is weighted alike and shares its factorisation.
    Data data =
        problem.data() instanceof Transform table && table.errors().isEmpty()
            ? table.withErrors(model.errors())
            : problem.data();
    Function<Random, double[]> noise = model.noise();
    long[] seeds = new Random(seed).longs(count).toArray();
    return k -> {
      Random random = new Random(seeds[k]);
      UnaryOperator<double[]> shaken =
          rows -> {
            double[] values = noise.apply(random);
            Vectors.addScaled(values, 1, rows);
            return values;
          };
      Data drawn = data.withValues(shaken.apply(data.values()));
      return problem.withData(
          drawn instanceof Transform table && table.realPart().isPresent()
              ? table.withRealPart(shaken.apply(table.realPart().get().values()))
              : drawn);
    };
  }

  /** The noise of a table does not depend on which of its lines are declared. */
  private static ErrorModel errorsOf(Problem problem) {
    return problem.data() instanceof Transform table
        ? ErrorModel.of(table)
        : ErrorModel.of(problem);
  }

  public static Solution addTo(Solution solution, int poles, List<Band.Draw> draws) {
    List<Line> lines = new ArrayList<>();
    for (Line line : solution.lines()) {
      int k = lines.size();
      // Lines that a method found by itself need not recur in a resample.
      lines.add(
          k >= poles
              ? line
              : line.withError(
                  Vectors.deviation(
                      draws.stream().mapToDouble(d -> d.lines().get(k).strength()).toArray())));
    }
    return solution
        .withLines(lines)
        .withBand(Band.around(solution.continuum(), Band.Kind.NOISE_ONLY, draws));
  }
}
