package org.litinversion.auto.internal.band;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Response;

/**
 * A response with its lines and its band, in the user's units.
 *
 * @param end the energy above which the continuum is zero
 */
public record Estimate(Response response, double end, List<Line> lines, Band band) {
  /** This estimate with the band and the draws of another of the same poles, moved to its mean. */
  public Estimate withErrorsOf(Estimate other, boolean signed) {
    double least = signed ? Double.NEGATIVE_INFINITY : 0;
    UnaryOperator<Response> moved =
        curve ->
            omega ->
                Math.max(least, curve.at(omega) - other.response.at(omega) + response.at(omega));
    return new Estimate(
        response,
        end,
        IntStream.range(0, lines.size())
            .mapToObj(j -> lines.get(j).withError(other.lines.get(j).error().orElseThrow()))
            .toList(),
        new Band(
            band.kind(),
            moved.apply(other.band.lower()),
            moved.apply(other.band.upper()),
            other.band.draws().stream()
                .map(
                    draw -> new Band.Draw(moved.apply(draw.response()), moved(draw.lines(), other)))
                .toList()));
  }

  private List<Line> moved(List<Line> drawn, Estimate other) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            j ->
                Line.of(
                    lines.get(j).energy(),
                    drawn.get(j).strength()
                        - other.lines.get(j).strength()
                        + lines.get(j).strength()))
        .toList();
  }
}
