package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.kernel.internal.curves.Legendre;
import org.litinversion.kernel.internal.curves.Refinement;

/** One rule for the integrals of a result's continuum with many weights. */
final class Quadrature {
  /** What a panel may miss of the whole integral. */
  private static final double PRECISION = 1e-9;

  /** A continuum with no end is followed to this many times the range of the data. */
  private static final double FAR = 1e6;

  /** An integral diverges if panels shorter than this many σ_I hold over a share of it. */
  private static final double POINT = 1e-6;

  private static final double DIVERGENT = 1e-2;

  /**
   * The weight is singular there, and not the response, if it falls this much within as small a
   * share of σ_I.
   */
  private static final double SINGULAR = 30;

  private final Result result;
  private final double[] common;

  /** For energies up to some limit. */
  Quadrature(Result result, double upTo) {
    this.result = result;
    Problem problem = result.problem();
    double end =
        Math.min(
            Math.min(upTo, result.solution().end()),
            problem.span().to() + FAR * problem.span().length());
    if (end <= problem.threshold()) {
      common = new double[0];
    } else if (result.solution().continuum() instanceof Stored stored) {
      common =
          merged(
              DoubleStream.of(problem.threshold(), end),
              Arrays.stream(stored.omega()),
              problem.threshold(),
              end);
    } else {
      common =
          Refinement.edges(
              result.response(),
              merged(landmarks(result, end), DoubleStream.of(end), problem.threshold(), end),
              PRECISION);
    }
  }

  private static DoubleStream landmarks(Result result, double end) {
    if (result.solution().continuum() instanceof Additive sum) {
      return sum.parts().stream().flatMapToDouble(part -> landmarks(part, end));
    }
    return end > result.problem().threshold()
        ? Arrays.stream(Moments.edges(result, Math.min(end, result.solution().end())))
        : DoubleStream.empty();
  }

  private static double[] merged(DoubleStream some, DoubleStream more, double from, double to) {
    return DoubleStream.concat(some, more)
        .filter(x -> x >= from && x <= to)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The edges of the panels that one weight needs. It is refused if its integral is not finite. */
  double[] edges(Weight weight) {
    double[] start =
        common.length == 0
            ? common
            : merged(
                Arrays.stream(common),
                Arrays.stream(weight.landmarks()),
                Math.max(weight.from(), common[0]),
                Math.min(weight.to(), common[common.length - 1]));
    if (start.length < 2) {
      return new double[0];
    }
    Response response = result.response();
    Response size =
        omega ->
            Math.abs(inside(weight, omega, start[0], start[start.length - 1]) * response.at(omega));
    double[] edges = Refinement.edges(size, start, PRECISION);
    requireConvergent(weight, edges, size);
    return edges;
  }

  /** f, but zero on the ends, on which the nodes of the last panels fall by rounding. */
  static double inside(Weight weight, double omega, double from, double to) {
    return omega <= from || omega >= to ? 0 : finite(weight, omega);
  }

  /** f at an energy at which the response has strength. */
  static double finite(Weight weight, double omega) {
    double value = weight.at(omega);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "the weight "
              + weight.name()
              + " is "
              + (Double.isNaN(value) ? "not defined" : "infinite")
              + " at w = "
              + Words.brief(omega)
              + ", where the response has strength");
    }
    return value;
  }

  private void requireConvergent(Weight weight, double[] edges, Response size) {
    double[] amounts =
        IntStream.range(1, edges.length)
            .mapToDouble(k -> Legendre.PANEL.integrate(size, edges[k - 1], edges[k]))
            .toArray();
    double whole = Arrays.stream(amounts).sum();
    double shortest = POINT * result.problem().transform().sigmaI();
    int[] points =
        IntStream.range(0, amounts.length)
            .filter(k -> edges[k + 1] - edges[k] < shortest)
            .toArray();
    if (Arrays.stream(points).mapToDouble(k -> amounts[k]).sum() > DIVERGENT * whole) {
      double place =
          edges[
              Arrays.stream(points).reduce((a, b) -> amounts[b] > amounts[a] ? b : a).orElseThrow()
                  + 1];

      boolean onset = place - result.problem().threshold() < shortest;
      double away = result.problem().transform().sigmaI() / SINGULAR;
      if (Math.abs(weight.at(place))
          > SINGULAR
              * Math.max(
                  Math.abs(weight.at(place + away)),
                  onset ? 0 : Math.abs(weight.at(place - away)))) {
        throw diverges(
            weight,
            onset
                ? "the threshold, unless R rises faster; state the threshold exponent, or start the"
                    + " range above it"
                : "w = " + Words.brief(place));
      }
    }
    double last = result.problem().span().to() + FAR / 2 * result.problem().span().length();
    if (!Double.isFinite(whole)
        || (edges[edges.length - 1] > last && amounts[amounts.length - 1] > DIVERGENT * whole)) {
      throw diverges(weight, "large w; end its range");
    }
  }

  private static InvalidInputException diverges(Weight weight, String where) {
    return new InvalidInputException("the integral of " + weight.name() + " diverges at " + where);
  }
}
