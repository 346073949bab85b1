package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.weights.Origin;

/** Integrals of a result, with errors from its band. */
public final class Moments {
  /** If the panels within 4⁻¹⁰ of the origin hold more than this share, there is no limit. */
  private static final double DIVERGENT = 1e-2;

  private static final int INNERMOST_PANELS = 5;

  /** A response has the stated onset if its own power there is this close to it. */
  private static final double SAME_POWER = 1e-3;

  /** What a panel may miss of the whole integral, where panels are refined. */
  private static final double PRECISION = 1e-8;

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
    Grid rule =
        upTo > result.problem().threshold()
            ? quadrature(result, order, origin, upTo)
            : Grid.of(new double[] {upTo}, new double[1]);
    double reach = Origin.of(result).reach(origin);
    ToDoubleFunction<List<Line>> ofLines =
        lines ->
            lines.stream()
                .filter(
                    line ->
                        line.energy() <= upTo
                            && (order >= 0 || Math.abs(line.energy() - origin) > reach))
                .mapToDouble(line -> Math.pow(line.energy() - origin, order) * line.strength())
                .sum();
    double[] sums = Samples.integrals(result, rule);
    double value = sums[0] + ofLines.applyAsDouble(result.lines());
    List<Band.Draw> all = result.band().map(Band::draws).orElse(List.of());
    double[] draws = new double[all.size()];
    Arrays.setAll(draws, k -> sums[k + 1] + ofLines.applyAsDouble(all.get(k).lines()));
    OptionalDouble error =
        draws.length < 2 ? OptionalDouble.empty() : OptionalDouble.of(Vectors.deviation(draws));
    return new Moment(order, origin, upTo, value, error);
  }

  /** The panels of a continuum from its threshold to a finite energy. */
  private static double[] edges(Result result, double end) {
    Problem problem = result.problem();
    Interval span = new Interval(problem.threshold(), Math.min(end, problem.span().to()));
    // Half a σ_I with 16 nodes resolves anything that an inversion can.
    return refined(Grid.edges(span, problem.transform().sigmaI() / 2, end), result);
  }

  private static Grid weighted(Grid grid, int order, double origin) {
    double[] weights = grid.weights();
    Arrays.setAll(weights, q -> weights[q] * Math.pow(grid.node(q) - origin, order));
    return Grid.of(grid.nodes(), weights);
  }

  private static Grid quadrature(Result result, int order, double origin, double upTo) {
    Problem problem = result.problem();
    double end = Math.min(upTo, result.solution().end());
    double[] edges = edges(result, end);
    Grid grid = Grid.panels(edges);

    if (order >= 0 || origin < problem.threshold() || origin > end) {
      return weighted(grid, order, origin);
    }
    if (origin > problem.threshold()) {
      throw new InvalidInputException(
          "the moment of order "
              + order
              + " diverges: its origin, "
              + origin
              + ", lies in the continuum");
    }
    Response size = x -> Math.abs(Math.pow(x - origin, order) * result.response().at(x));
    double power = problem.thresholdExponent().orElse(0) + order;
    double found =
        Math.log(size.at(edges[2]) / size.at(edges[1]))
            / Math.log((edges[2] - origin) / (edges[1] - origin));
    if (power > -1 && Math.abs(found - power) < SAME_POWER) {
      // The first panel in closed form, since a weak power leaves much of the integral there.
      Grid rest = Grid.panels(Arrays.copyOfRange(edges, 1, edges.length));
      Grid first =
          Grid.of(new double[] {edges[1]}, new double[] {(edges[1] - origin) / (power + 1)});
      return weighted(first.followedBy(rest), order, origin);
    }
    double inner = Grid.panels(Arrays.copyOf(edges, INNERMOST_PANELS + 1)).integrate(size);
    if (!(inner <= DIVERGENT * grid.integrate(size))) {
      throw new InvalidInputException(
          "the moment of order " + order + " " + obstacle(result, order));
    }
    return weighted(grid, order, origin);
  }

  /** A response that was drawn from lines can have peaks far narrower than σ_I. */
  private static double[] refined(double[] edges, Result result) {
    if (result.solution().spectrum().isEmpty()) {
      return edges;
    }
    Interval inside =
        new Interval(edges[Math.min(INNERMOST_PANELS, edges.length - 1)], edges[edges.length - 1]);
    DoubleStream peaks =
        result.solution().resonances().stream()
            .flatMapToDouble(
                peak ->
                    DoubleStream.iterate(peak.width() / 2, d -> d < inside.length(), d -> 4 * d)
                        .flatMap(d -> DoubleStream.of(peak.energy() - d, peak.energy() + d)));
    return Refinement.edges(
        result.response(),
        DoubleStream.concat(Arrays.stream(edges), peaks.filter(inside::contains))
            .sorted()
            .distinct()
            .toArray(),
        PRECISION);
  }

  private static String obstacle(Result result, int order) {
    OptionalDouble exponent = result.problem().thresholdExponent();
    if (exponent.isEmpty()) {
      return "depends on how R rises from the threshold, which the data do not fix; state the"
          + " threshold exponent (--threshold-exponent). It diverges unless that exceeds "
          + (-order - 1);
    }
    return exponent.getAsDouble() + order > -1
        ? "needs a response with the stated threshold exponent, which this one from "
            + result.method()
            + " lacks"
        : "diverges for the threshold exponent " + exponent.getAsDouble();
  }
}
