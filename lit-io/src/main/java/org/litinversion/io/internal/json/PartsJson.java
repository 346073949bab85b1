package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.api.internal.stored.Summed;

/** The parts of a sum, from which the errors of its integrals come. */
final class PartsJson {
  /** Parts with more numbers than this would add over 40 MB, so the sum's own draws must do. */
  private static final double MOST_NUMBERS = 2e6;

  /** A row is stored with its position, its width, its error, its fit and its residual. */
  private static final int PER_ROW = 6;

  private PartsJson() {}

  /** None for a result that is no sum, or that has no errors. */
  static Optional<Map<String, Object>> of(Result result) {
    if (!(result.solution().continuum() instanceof Summed sum) || draws(result) < 2) {
      return Optional.empty();
    }
    List<Result> parts = sum.summands();
    if (parts.isEmpty() || parts.stream().mapToDouble(PartsJson::numbers).sum() > MOST_NUMBERS) {
      return Optional.empty();
    }
    return Optional.of(
        Json.object(
            "independent", sum.independent(), "results", Json.each(parts, PartsJson::part)));
  }

  /** Its panels hold the whole curve, so its table needs only the two ends. */
  private static Object part(Result part) {
    double[] omega =
        part.solution().continuum() instanceof Stored old ? old.omega() : part.trusted().points(2);
    return JsonEncoding.of(part, Curve.of(omega, part.response().at(omega)), List.of());
  }

  private static int draws(Result result) {
    return result.band().map(band -> band.draws().size()).orElse(0);
  }

  /** About how many a result takes, with any parts of its own. */
  private static double numbers(Result result) {
    Data data = result.problem().data();
    double rows = data.values().length;
    double curve =
        result.solution().continuum() instanceof Stored old
            ? old.omega().length
            : (double) PanelsJson.DRAW_TERMS * result.solution().panels().length;
    return rows * (PER_ROW + (data.covariance().isPresent() ? rows : 0))
        + 2.0 * result.problem().spectrum().map(Spectrum::size).orElse(0)
        + (1 + draws(result)) * (curve + 2.0 * result.lines().size())
        + Summed.summandsOf(result).stream().mapToDouble(PartsJson::numbers).sum();
  }

  /** A stored curve with the parts that its file holds. */
  static PanelCurve addedTo(PanelCurve curve, JsonNode root) {
    if (!root.has("parts")) {
      return curve;
    }
    JsonNode parts = root.path("parts");
    return new PanelCurve(
        curve.omega(),
        curve.table(),
        curve.response(),
        curve.departure(),
        Json.list(parts, "results", JsonDecoding::result),
        Json.field(parts, "independent", JsonNode::isBoolean).asBoolean());
  }
}
