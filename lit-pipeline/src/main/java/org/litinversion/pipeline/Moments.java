package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.Grid;

/** Integrals of a result, with errors from its band. */
final class Moments {
  /** If the panels within 4⁻¹⁰ of the origin hold more than this share, there is no limit. */
  private static final double DIVERGENT = 1e-2;

  private static final int INNERMOST_PANELS = 5;

  private Moments() {}

  static Moment of(Result result, int order, double origin, double upTo) {
    double threshold = result.problem().threshold();
    if (!(upTo > threshold) || !Double.isFinite(upTo)) {
      throw new InvalidInputException("a moment must end above the threshold, not at " + upTo);
    }
    double end = Math.min(upTo, result.solution().end());
    Interval span = new Interval(threshold, Math.min(end, result.problem().span().to()));
    // Half a σ_I with 16 nodes resolves anything that an inversion can.
    double[] edges = Grid.edges(span, result.problem().transform().sigmaI() / 2, end);
    Grid grid = Grid.panels(edges);
    Function<Response, Response> weighted = r -> x -> Math.pow(x - origin, order) * r.at(x);

    if (order < 0) {
      Response size = x -> Math.abs(weighted.apply(result.response()).at(x));
      double inner = Grid.panels(Arrays.copyOf(edges, INNERMOST_PANELS + 1)).integrate(size);
      if (origin > threshold || !(inner <= DIVERGENT * grid.integrate(size))) {
        throw new InvalidInputException(
            "the moment of order "
                + order
                + " diverges: the response does not vanish at the origin, "
                + origin);
      }
    }
    ToDoubleFunction<List<Line>> ofLines =
        lines ->
            lines.stream()
                .filter(line -> line.energy() <= upTo && (order >= 0 || line.energy() != origin))
                .mapToDouble(line -> Math.pow(line.energy() - origin, order) * line.strength())
                .sum();
    double value =
        grid.integrate(weighted.apply(result.response())) + ofLines.applyAsDouble(result.lines());
    double[] draws =
        result.band().map(Band::draws).orElse(List.of()).stream()
            .mapToDouble(
                draw ->
                    grid.integrate(weighted.apply(draw.response()))
                        + ofLines.applyAsDouble(draw.lines()))
            .toArray();
    OptionalDouble error =
        draws.length < 2 ? OptionalDouble.empty() : OptionalDouble.of(NoiseBand.deviation(draws));
    return new Moment(order, origin, upTo, value, error);
  }
}
