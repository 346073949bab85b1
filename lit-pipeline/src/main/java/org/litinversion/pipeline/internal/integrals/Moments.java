package org.litinversion.pipeline.internal.integrals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;
import org.litinversion.pipeline.internal.weights.Origin;

/** Integrals of a result, with errors from its band. */
public final class Moments {
  /**
   * A moment about the threshold depends on the onset if this share of it lies at the very start.
   */
  private static final double DIVERGENT = 1e-2;

  /** That start, as a share of the resolution. */
  private static final double START = 5e-7;

  /** A response has the stated onset if its own power there is this close to it. */
  private static final double SAME_POWER = 1e-3;

  private Moments() {}

  public static Moment of(Result result, int order, double origin, double upTo) {
    if (!(upTo > result.problem().threshold()) || !Double.isFinite(upTo)) {
      throw new InvalidInputException("a moment must end above the threshold, not at " + upTo);
    }
    return result.solution().continuum() instanceof Additive sum
        ? ofSum(sum, order, origin, upTo)
        : ofOne(result, order, origin, upTo);
  }

  private static Moment ofSum(Additive sum, int order, double origin, double upTo) {
    List<Moment> terms =
        sum.parts().stream()
            .map(
                part ->
                    part.solution().continuum() instanceof Additive inner
                        ? ofSum(inner, order, origin, upTo)
                        : ofOne(part, order, origin, upTo))
            .toList();
    return new Moment(
        order,
        origin,
        upTo,
        terms.stream().mapToDouble(Moment::value).sum(),
        terms.stream().allMatch(term -> term.error().isPresent())
            ? OptionalDouble.of(sum.error(terms.stream().mapToDouble(t -> t.error().orElseThrow())))
            : OptionalDouble.empty());
  }

  private static Moment ofOne(Result result, int order, double origin, double upTo) {
    double threshold = result.problem().threshold();
    if (order < 0 && origin > threshold && origin <= Math.min(upTo, result.solution().end())) {
      throw new InvalidInputException(
          "the moment of order "
              + order
              + " diverges: its origin, "
              + origin
              + ", lies in the continuum");
    }
    Expression power = Expression.ENERGY.then(Binary.SUBTRACT, origin).then(Binary.POWER, order);
    Optional<Interval> level = Origin.of(result).around(origin).filter(near -> order < 0);
    Weight weight =
        Weight.of(
                "w^" + order,
                level.map(near -> power.omitting(near.from(), near.to())).orElse(power))
            .over(Double.NEGATIVE_INFINITY, upTo);
    Quadrature quadrature = Quadrature.of(result);
    EnclosedWeight whole = quadrature.enclosed(new Ranges(result).of(weight));
    boolean singular = order < 0 && origin == threshold && upTo > threshold;
    Quadrature.Amount amount =
        singular
            ? aboutTheThreshold(result, order, quadrature, whole)
            : quadrature.of(whole, Progress.none());
    return new Moment(order, origin, upTo, amount.value(), amount.error());
  }

  /** It is given only if the stated exponent fixes the onset, or the onset does not matter. */
  private static Quadrature.Amount aboutTheThreshold(
      Result result, int order, Quadrature quadrature, EnclosedWeight weight) {
    Problem problem = result.problem();
    double threshold = problem.threshold();
    double start = START * Scales.of(problem).onset();
    double exponent = problem.thresholdExponent().orElse(0);
    String refusal = "the moment of order " + order + " " + obstacle(result, order);
    List<Remedy> remedies =
        problem.thresholdExponent().isEmpty()
            ? List.of(Remedy.of(Remedy.Kind.THRESHOLD_EXPONENT))
            : List.of();
    try {
      Quadrature.Amount amount = quadrature.of(weight, Progress.none());
      boolean stated =
          exponent + order > -1
              && Math.abs(Singularities.power(result.response(), threshold, start) - exponent)
                  < SAME_POWER;
      EnclosedWeight first =
          quadrature.enclosed(weight.weight().over(threshold, threshold + start));
      if (stated || quadrature.of(first, Progress.none()).size() <= DIVERGENT * amount.size()) {
        return amount;
      }
    } catch (InvalidInputException diverges) {
      throw new InvalidInputException(refusal, diverges).withRemedies(remedies);
    }
    throw new InvalidInputException(refusal).withRemedies(remedies);
  }

  private static String obstacle(Result result, int order) {
    OptionalDouble exponent = result.problem().thresholdExponent();
    if (exponent.isEmpty()) {
      return "depends on how R rises from the threshold, which the data do not fix; state the"
          + " threshold exponent. It diverges unless that exceeds "
          + (-order - 1);
    }
    return exponent.getAsDouble() + order > -1
        ? "needs a response with the stated threshold exponent, which this one from "
            + result.method()
            + " lacks"
        : "diverges for the threshold exponent " + exponent.getAsDouble();
  }
}
