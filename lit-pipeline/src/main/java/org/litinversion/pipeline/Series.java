package org.litinversion.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.combining.RunChange;
import org.litinversion.pipeline.internal.combining.SeriesBand;
import org.litinversion.pipeline.internal.combining.SeriesOrder;
import org.litinversion.pipeline.internal.combining.SharedResolution;
import org.litinversion.pipeline.internal.combining.Sum;
import org.litinversion.pipeline.internal.integrals.Moments;

/**
 * One response from growing bases.
 *
 * @param result that of the last run, whose band includes its change from the run before
 * @param runs all of them, the smallest basis first
 */
public record Series(Result result, List<Run> runs) {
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
    Limit.RUNS.require(results.size(), InvalidInputException::new);
    SharedResolution.of(results);
    Result last = results.get(results.size() - 1);
    double end = Sum.trustedTo(results);
    List<Run> runs = new ArrayList<>();
    for (Result run : results) {
      int k = runs.size();
      progress.report((double) k / results.size());
      runs.add(
          new Run(
              run,
              k == 0
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(RunChange.ofContinuum(run, results.get(k - 1))),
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
                      + (k < runs.size() - 1
                          ? ""
                          : run.result.band().isPresent()
                              ? "; the band includes this"
                              : "; the band is this alone, since the method gives none"));
    }
    List<Warning> warnings =
        Stream.of(SeriesOrder.warning(runs.stream().map(Run::result).toList()), unsettled(runs))
            .flatMap(Optional::stream)
            .toList();
    for (Warning warning : warnings) {
      solution = solution.withWarning(warning.code(), warning.message());
    }
    return solution;
  }

  private static Optional<Warning> unsettled(List<Run> runs) {
    Run last = runs.get(runs.size() - 1);
    Run before = runs.get(runs.size() - 2);
    double change = last.change.orElseThrow();
    double earlier = before.change.orElse(Double.POSITIVE_INFINITY);
    String lines =
        ifLarge(
                "the binding energy of a level",
                RunChange.ofBinding(last.result, before.result),
                "")
            + ifLarge(
                "the strengths of the lines",
                RunChange.ofStrengths(last.result, before.result),
                " of the total");
    if (lines.isEmpty()
        && change <= RunChange.UNSETTLED
        && change <= Math.max(RunChange.HARMLESS, earlier)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "not-settled",
            "the runs do not settle: the last changes R by "
                + Words.brief(100 * change)
                + "%"
                + (change > earlier ? ", which is more than the one before" : "")
                + lines
                + ". The band may be too narrow; add a larger basis, and give the runs from the"
                + " smallest to the largest"));
  }

  private static String ifLarge(String what, double share, String whole) {
    return share > RunChange.UNSETTLED
        ? ", and " + what + " by " + Words.brief(100 * share) + "%" + whole
        : "";
  }
}
