package org.litinversion.pipeline.internal.integrals;

import java.util.Optional;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;

/** The range of each integral of a result, and what it leaves out. */
final class Ranges {
  /** A folding that has fallen to this share of its peak loses nothing where a curve ends. */
  private static final double FADED = 1e-4;

  private final Result result;

  /** Where a curve that was stored without its panels is known. */
  private final Optional<Interval> stored;

  Ranges(Result result) {
    this.result = result;
    stored = Panels.stored(result);
  }

  /** A weight with no range reaches over all that is trusted, and all levels below. */
  Weight of(Weight weight) {
    double threshold = result.problem().threshold();
    double first =
        stored
            .map(Interval::from)
            .filter(from -> from > threshold)
            .orElse(Double.NEGATIVE_INFINITY);
    double last = stored.map(Interval::to).orElse(Double.POSITIVE_INFINITY);
    if (!weight.hasRange()) {
      boolean levels = result.lines().stream().anyMatch(line -> line.energy() < threshold);
      return weight.over(
          levels ? Double.NEGATIVE_INFINITY : Math.max(threshold, first),
          Math.min(result.trusted().to(), last));
    }
    if (weight.centre().isPresent() && Double.isInfinite(weight.to())) {
      return stored.isEmpty() ? weight : weight.over(weight.from(), last);
    }
    if ((weight.to() > last && last < Double.MAX_VALUE)
        || (weight.from() < first && weight.to() > threshold)) {
      throw new InvalidInputException(storedOnly());
    }
    return weight;
  }

  /** The rest of a weight that was given no range. */
  Optional<Weight> tail(Weight weight) {
    return weight.hasRange() || stored.isPresent()
        ? Optional.empty()
        : Optional.of(weight.over(Math.nextUp(result.trusted().to()), Double.POSITIVE_INFINITY));
  }

  /** If the range had to give way to that of a stored curve. */
  Optional<Warning> warning(Weight weight) {
    return stored
        .filter(
            known ->
                weight.centre().isPresent()
                    ? Math.max(
                            Math.abs(weight.at(known.to())),
                            known.from() > result.problem().threshold()
                                ? Math.abs(weight.at(known.from()))
                                : 0)
                        > FADED * Math.abs(weight.at(weight.centre().getAsDouble()))
                    : !weight.hasRange()
                        && (known.from() > result.problem().threshold()
                            || known.to() < result.trusted().to()))
        .map(
            known ->
                new Warning(
                    "stored-in-part",
                    "the integral of " + weight.name() + " lacks a part: " + storedOnly()));
  }

  private String storedOnly() {
    Interval known = stored.orElseThrow();
    return "the response was stored from "
        + Words.brief(known.from())
        + " to "
        + Words.brief(Math.min(known.to(), result.solution().end()))
        + " only; store it again with this release, which keeps all of it";
  }
}
