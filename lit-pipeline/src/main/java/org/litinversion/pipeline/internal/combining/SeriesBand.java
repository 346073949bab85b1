package org.litinversion.pipeline.internal.combining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Normal;
import org.litinversion.api.internal.stored.Summed;
import org.litinversion.pipeline.internal.diagnosis.Normals;
import org.litinversion.pipeline.internal.integrals.Product;

/** Widens a result's band by its change from another, which counts as one standard deviation. */
public final class SeriesBand {
  /** A result with no draws gets this many. */
  private static final int DRAWS = 48;

  private static final long SEED = 2007;

  private final Result last;
  private final Result before;

  private SeriesBand(Result last, Result before) {
    this.last = last;
    this.before = before;
  }

  public static Result of(Result last, Result before) {
    Solution widened = new SeriesBand(last, before).solution();
    Result result =
        Result.of(
                last.method(),
                last.problem(),
                widened.withPanels(last.solution().panels()),
                last.backTransform(),
                last.misfit())
            .withAudit(last.audit());
    return Parts.withExecutor(result, List.of(last));
  }

  private Solution solution() {
    Solution own = last.solution();
    // The integrals of a sum or a product go part by part, and would not see the wider band.
    Solution solution =
        own.continuum() instanceof Product || !Summed.summandsOf(last).isEmpty()
            ? Parts.annotate(
                SharedResolution.addedTo(Solution.of(last.response(), own.trusted()), List.of(last))
                    .endingAt(own.end())
                    .withResonances(own.resonances()),
                "last run",
                last)
            : own;
    Response centre = last.response();
    Band band = own.band().orElse(new Band(Band.Kind.NOISE_ONLY, centre, centre, List.of()));
    List<Band.Draw> draws =
        band.draws().size() > 1
            ? band.draws()
            : Collections.nCopies(DRAWS, new Band.Draw(centre, own.lines()));

    double[] amounts = Normals.standard(draws.size(), 1, SEED)[0];
    double least = last.problem().signed() ? Double.NEGATIVE_INFINITY : 0;
    Response change = omega -> centre.at(omega) - before.response().at(omega);
    Map<Double, Double> changes = RunChange.byLine(last, before);
    return solution
        .withLines(
            own.lines().stream()
                .map(
                    line ->
                        line.withError(
                            Math.hypot(
                                line.error().orElse(0), changes.getOrDefault(line.energy(), 0.0))))
                .toList())
        .withBand(
            new Band(
                band.kind(),
                omega ->
                    Math.max(
                        Math.min(least, band.lower().at(omega)),
                        centre.at(omega) - reach(band.lower(), change, omega)),
                omega -> centre.at(omega) + reach(band.upper(), change, omega),
                IntStream.range(0, draws.size())
                    .mapToObj(k -> moved(draws.get(k), amounts[k], change))
                    .toList()));
  }

  private double reach(Response edge, Response change, double omega) {
    return Math.hypot(edge.at(omega) - last.response().at(omega), Normal.Z95 * change.at(omega));
  }

  private Band.Draw moved(Band.Draw draw, double amount, Response change) {
    // Each level counts at its own energy, so that its movement shows in every integral.
    Map<Double, Double> strengths = new LinkedHashMap<>();
    draw.lines().forEach(line -> strengths.merge(line.energy(), line.strength(), Double::sum));
    last.lines()
        .forEach(line -> strengths.merge(line.energy(), amount * line.strength(), Double::sum));
    before
        .lines()
        .forEach(line -> strengths.merge(line.energy(), -amount * line.strength(), Double::sum));
    return new Band.Draw(
        omega -> draw.response().at(omega) + amount * change.at(omega),
        strengths.entrySet().stream()
            .map(line -> Line.of(line.getKey(), line.getValue()))
            .toList());
  }
}
