package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.api.internal.stored.Stored;

/**
 * The whole continuum of a result as Legendre series on its panels, so that a stored result
 * integrates as the live one does. The draws are stored as their departures from it.
 */
final class PanelsJson {
  /** A draw serves only for errors, so a few terms of a few digits will do. */
  static final int DRAW_TERMS = 4;

  private PanelsJson() {}

  /** None for a result without panels, such as one from a file that had none. */
  static Optional<Map<String, Object>> of(Result result) {
    double[] edges = result.solution().panels();
    if (edges.length < 2 || result.solution().continuum() instanceof Stored) {
      return Optional.empty();
    }
    List<Response> curves = new ArrayList<>(List.of(result.response()));
    result.band().ifPresent(band -> band.draws().forEach(draw -> curves.add(draw.response())));
    double[][][] series = new double[curves.size()][edges.length - 1][];
    for (int p = 0; p < edges.length - 1; p++) {
      double[][] rows = Pieces.project(curves, edges[p], edges[p + 1], Pieces.TERMS);
      series[0][p] = rows[0];
      for (int k = 1; k < rows.length; k++) {
        double[] draw = rows[k];
        series[k][p] = new double[DRAW_TERMS];
        Arrays.setAll(series[k][p], j -> rounded(draw[j] - rows[0][j]));
      }
    }
    keepStored(result.solution(), edges, series);
    return Optional.of(
        Json.object(
            "edges",
            edges,
            "response",
            series[0],
            "draws",
            Arrays.copyOfRange(series, 1, series.length),
            "band",
            BandPanels.of(result, edges)));
  }

  static double rounded(double value) {
    return new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue();
  }

  /** Curves that came from a file go back digit for digit. */
  private static void keepStored(Solution solution, double[] edges, double[][][] series) {
    if (solution.continuum() instanceof PanelCurve own
        && Arrays.equals(own.response().edges(), edges)) {
      series[0] = own.response().coefficients();
      List<Band.Draw> draws = solution.band().map(Band::draws).orElse(List.of());
      for (int k = 0; k < draws.size(); k++) {
        if (draws.get(k).response() instanceof PanelCurve draw
            && draw.response().equals(own.response())) {
          series[k + 1] = draw.departure().map(Pieces::coefficients).orElse(series[k + 1]);
        }
      }
    }
  }

  /** The response and then each draw's departure; none if the file has no panels. */
  static List<Pieces> read(JsonNode root) {
    if (!root.has("panels")) {
      return List.of();
    }
    JsonNode panels = root.path("panels");
    double[] edges = Json.numbers(panels, "edges");
    return Stream.concat(
            Stream.of(Json.field(panels, "response", JsonNode::isArray)),
            Json.field(panels, "draws", JsonNode::isArray).valueStream())
        .map(rows -> pieces(edges, rows))
        .toList();
  }

  static Pieces pieces(double[] edges, JsonNode rows) {
    return Pieces.of(
        edges, rows.valueStream().map(row -> Json.array(row, "panels")).toArray(double[][]::new));
  }
}
