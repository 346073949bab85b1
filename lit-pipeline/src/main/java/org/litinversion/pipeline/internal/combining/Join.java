package org.litinversion.pipeline.internal.combining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;
import org.litinversion.pipeline.internal.rows.BackTransform;

/** Passes from a threshold inversion to a global one. */
public final class Join {
  /** Two sound inversions agree within this share of R, even with no bands. */
  private static final double APART = 0.1;

  private static final int POINTS = 101;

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
            .withLines(lines(problem, low.solution().lines(), high.solution().lines(), change));
    if (low.band().isPresent() && high.band().isPresent()) {
      solution = solution.withBand(band(problem, low.band().get(), high.band().get(), change));
    }
    solution = SharedResolution.addedTo(solution, List.of(low, high));
    solution = Parts.warnOfDroppedBand(solution, List.of(low, high));
    solution = warnIfApart(solution, low, high, change);
    Result whole =
        new Diagnosis(Auditor.alone())
            .of(
                "join",
                problem,
                Parts.annotate(Parts.annotate(solution, "low", low), "high", high),
                joined -> backTransform(joined, high, change));
    return Parts.withExecutor(whole, List.of(low, high));
  }

  /** Above the change nothing is new, and a stored result has no curve for its tail. */
  private static double[] backTransform(Result joined, Result high, Interval change) {
    if (!Parts.shareRows(joined.problem().data(), high.problem().data())
        || joined.solution().resolution().isPresent()) {
      return BackTransform.of(joined);
    }
    double[] back = high.backTransform();
    Vectors.addScaled(back, 1, BackTransform.of(joined, change.to()));
    Vectors.addScaled(back, -1, BackTransform.of(high, change.to()));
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

  /** The poles come first in both lists. Beyond them, each branch may have found other levels. */
  private static List<Line> lines(
      Problem problem, List<Line> low, List<Line> high, Interval change) {
    int poles = Math.min(problem.poles().size(), Math.min(low.size(), high.size()));
    return Stream.of(
            IntStream.range(0, poles)
                .mapToObj(k -> (high.get(k).energy() <= change.from() ? low : high).get(k)),
            low.stream().skip(poles).filter(line -> line.energy() <= change.from()),
            high.stream().skip(poles).filter(line -> line.energy() > change.from()))
        .flatMap(lines -> lines)
        .toList();
  }

  /** The blend is smooth however far the two lie apart, and so would hide it. */
  private static Solution warnIfApart(Solution joined, Result low, Result high, Interval change) {
    double[] omega = change.points(POINTS);
    double[] apart =
        Arrays.stream(omega)
            .map(
                e ->
                    Math.max(
                        0,
                        Math.max(
                            edge(low, Band::lower, e) - edge(high, Band::upper, e),
                            edge(high, Band::lower, e) - edge(low, Band::upper, e))))
            .toArray();
    double size =
        Math.max(Vectors.norm(low.response().at(omega)), Vectors.norm(high.response().at(omega)));
    return Vectors.norm(apart) > APART * size
        ? joined.withWarning(
            "join-mismatch",
            "where the two results change over, they differ by "
                + Words.brief(100 * Vectors.norm(apart) / size)
                + "% of R beyond their bands; change over where they agree")
        : joined;
  }

  private static double edge(Result part, Function<Band, Response> side, double omega) {
    return part.band().map(side).orElse(part.response()).at(omega);
  }

  private static Band band(Problem problem, Band low, Band high, Interval change) {
    List<Band.Draw> draws = new ArrayList<>();
    for (int k = 0; k < Parts.drawCount(List.of(low, high)); k++) {
      Band.Draw a = low.draws().get(k % low.draws().size());
      Band.Draw b = high.draws().get(k % high.draws().size());
      draws.add(
          new Band.Draw(
              blend(a.response(), b.response(), change),
              lines(problem, a.lines(), b.lines(), change)));
    }
    return new Band(
        Parts.weakest(List.of(low, high)),
        blend(low.lower(), high.lower(), change),
        blend(low.upper(), high.upper(), change),
        draws);
  }
}
