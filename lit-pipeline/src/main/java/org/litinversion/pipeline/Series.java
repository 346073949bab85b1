package org.litinversion.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.combining.SeriesBand;
import org.litinversion.pipeline.internal.combining.Sum;
import org.litinversion.pipeline.internal.integrals.Moments;

/**
 * One response from growing bases.
 *
 * @param result that of the last run, whose band includes its change from the run before
 * @param runs all of them, the smallest basis first
 */
public record Series(Result result, List<Run> runs) {
  /** A last change above this share of R is too large to call the series settled. */
  private static final double UNSETTLED = 0.05;

  /** Changes below this share need not keep falling. */
  private static final double HARMLESS = 0.005;

  /** Responses are compared at this many energies, which resolves any peak that a basis shows. */
  private static final int POINTS = 2001;

  /**
   * One run.
   *
   * @param change the L2 distance of its continuum from that of the run before, relative to its own
   * @param moments of order 0, 1 and, unless it diverges, −1, up to an energy that all runs are
   *     trusted for
   */
  public record Run(Result result, OptionalDouble change, List<Moment> moments) {
    /** Copies the list. */
    public Run {
      moments = List.copyOf(moments);
    }
  }

  /** Copies the list. */
  public Series {
    runs = List.copyOf(runs);
  }

  static Series of(List<Result> results, Progress progress) {
    if (results.size() < 2) {
      throw new InvalidInputException("a series needs at least two runs");
    }
    Result last = results.get(results.size() - 1);
    double end = Sum.trustedTo(results);
    double[] omega =
        new Interval(last.trusted().from(), Math.min(end, last.problem().span().to()))
            .points(POINTS);
    List<Run> runs = new ArrayList<>();
    for (Result run : results) {
      int k = runs.size();
      progress.report((double) k / results.size());
      runs.add(
          new Run(
              run,
              k == 0
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(
                      Vectors.relativeDistance(
                          results.get(k - 1).response().at(omega), run.response().at(omega))),
              Stream.of(0, 1, -1).flatMap(order -> moment(run, order, end).stream()).toList()));
    }
    return new Series(
        SeriesBand.of(last, results.get(results.size() - 2))
            .annotated(solution -> described(solution, runs)),
        runs);
  }

  private static Optional<Moment> moment(Result run, int order, double end) {
    try {
      return Optional.of(Moments.of(run, order, 0, end));
    } catch (InvalidInputException e) {
      if (order >= 0) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** How far the strongest level has moved, over its distance from the threshold. */
  private static double levelShift(Result last, Result before) {
    double threshold = last.problem().threshold();
    return last.lines().stream()
        .filter(line -> line.energy() < threshold)
        .max(Comparator.comparingDouble(line -> Math.abs(line.strength())))
        .map(
            level ->
                before.lines().stream()
                    .mapToDouble(
                        line ->
                            Math.abs(line.energy() - level.energy()) / (threshold - level.energy()))
                    .min()
                    .orElse(1))
        .orElse(0.0);
  }

  private static Solution described(Solution last, List<Run> runs) {
    Solution solution = last;
    for (int k = 0; k < runs.size(); k++) {
      Run run = runs.get(k);
      solution =
          solution.withSetting(
              "run " + (k + 1),
              run.moments.stream()
                  .map(m -> "moment " + m.order() + " " + m.value())
                  .collect(Collectors.joining(", ")),
              k == 0
                  ? "the first"
                  : "R changes by "
                      + Words.brief(run.change.orElseThrow())
                      + " of itself"
                      + (k == runs.size() - 1 ? "; the band includes this" : ""));
    }
    double change = runs.get(runs.size() - 1).change.orElseThrow();
    double earlier = runs.get(runs.size() - 2).change.orElse(Double.POSITIVE_INFINITY);
    double shift = levelShift(runs.get(runs.size() - 1).result, runs.get(runs.size() - 2).result);
    return Math.max(change, shift) > UNSETTLED || change > Math.max(HARMLESS, earlier)
        ? solution.withWarning(
            "not-settled",
            "the runs do not settle: the last changes R by "
                + Words.brief(100 * change)
                + "%"
                + (change > earlier ? ", which is more than the one before" : "")
                + (shift > UNSETTLED
                    ? ", and the binding energy of its strongest level by "
                        + Words.brief(100 * shift)
                        + "%"
                    : "")
                + ". The band may be too narrow; add a larger basis, and give the runs from the"
                + " smallest to the largest")
        : solution;
  }
}
