package org.litinversion.pipeline.internal.combining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;

/** Passes from a threshold inversion to a global one. */
public final class Join {
  private Join() {}

  public static Result of(Problem problem, Result low, Result high, Interval change) {
    for (Result part : List.of(low, high)) {
      if (!part.trusted().contains(change.from()) || !part.trusted().contains(change.to())) {
        throw new InvalidInputException(
            "the results must change over where both are trusted, and one is only in "
                + part.trusted());
      }
      if (!part.problem().poles().equals(problem.poles())
          || !part.problem().knownLines().equals(problem.knownLines())) {
        throw new InvalidInputException("declare the lines before the join, not in its branches");
      }
    }
    Solution solution =
        Solution.of(
                blend(low.response(), high.response(), change),
                new Interval(low.trusted().from(), high.trusted().to()))
            .endingAt(high.solution().end())
            .withLines(lines(low.solution().lines(), high.solution().lines(), change));
    if (low.band().isPresent() && high.band().isPresent()) {
      solution = solution.withBand(band(low.band().get(), high.band().get(), change));
    }
    solution = Parts.warnOfDroppedBand(solution, List.of(low, high));
    return Diagnosis.of(
        "join",
        problem,
        Parts.annotate(Parts.annotate(solution, "low", low), "high", high),
        joined -> backTransform(joined, high, change));
  }

  /** Above the change nothing is new, and a stored result has no curve for its tail. */
  private static double[] backTransform(Result joined, Result high, Interval change) {
    if (!Parts.shareRows(joined.problem().transform(), high.problem().transform())) {
      return Diagnosis.backTransform(joined, joined.solution().end());
    }
    double[] back = high.backTransform();
    Vectors.addScaled(back, 1, Diagnosis.backTransform(joined, change.to()));
    Vectors.addScaled(back, -1, Diagnosis.backTransform(high, change.to()));
    return back;
  }

  private static Response blend(Response low, Response high, Interval change) {
    return omega -> {
      if (omega <= change.from() || omega >= change.to()) {
        return (omega <= change.from() ? low : high).at(omega);
      }
      double t = (omega - change.from()) / change.length();
      double share = t * t * (3 - 2 * t);
      return (1 - share) * low.at(omega) + share * high.at(omega);
    };
  }

  private static List<Line> lines(List<Line> low, List<Line> high, Interval change) {
    return IntStream.range(0, high.size())
        .mapToObj(k -> (high.get(k).energy() <= change.from() ? low : high).get(k))
        .toList();
  }

  private static Band band(Band low, Band high, Interval change) {
    List<Band.Draw> draws = new ArrayList<>();
    for (int k = 0; k < Math.min(low.draws().size(), high.draws().size()); k++) {
      Band.Draw a = low.draws().get(k);
      Band.Draw b = high.draws().get(k);
      draws.add(
          new Band.Draw(
              blend(a.response(), b.response(), change), lines(a.lines(), b.lines(), change)));
    }
    return new Band(
        Parts.weakest(List.of(low, high)),
        blend(low.lower(), high.lower(), change),
        blend(low.upper(), high.upper(), change),
        draws);
  }
}
