package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.api.internal.stored.Stored;

/**
 * The two edges of a band as their departures from the response. An edge has kinks where the
 * response is smooth, so the response's panels are halved until a short series follows both.
 */
final class BandPanels {
  private static final int TERMS = 8;

  /** What a series may miss, as a share of the band's width. */
  private static final double MISS = 0.005;

  /** Where a band closes, its width counts as this share of the largest on the first panel. */
  private static final double CLOSED = 0.01;

  /** A band narrower than this share of the response is lost in rounding. */
  private static final double ROUNDING = 1e-10;

  /** No series follows a jump, which is left within a thousandth of its panel. */
  private static final int HALVINGS = 10;

  /** The ends of a panel are tried from just inside, since a window may begin there. */
  private static final double INSET = 1e-3;

  private final Response centre;
  private final Band band;
  private final List<Double> edges = new ArrayList<>();
  private final List<double[]> lower = new ArrayList<>();
  private final List<double[]> upper = new ArrayList<>();

  /** The departures of both edges and the least width that counts, at one energy. */
  private record Sample(double lower, double upper, double width) {}

  private BandPanels(Response centre, Band band) {
    this.centre = centre;
    this.band = band;
  }

  /** None without a band, or for one that is known only at the energies of a table. */
  static Optional<Map<String, Object>> of(Result result, double[] panels) {
    Optional<Band> raw = result.solution().band().filter(b -> !(b.lower() instanceof Stored));
    if (raw.isEmpty()) {
      return Optional.empty();
    }
    // Edges that came from a file go back digit for digit.
    if (result.solution().continuum() instanceof PanelCurve own
        && raw.get().lower() instanceof PanelCurve low
        && raw.get().upper() instanceof PanelCurve high
        && Stream.of(low, high)
            .allMatch(e -> e.response().equals(own.response()) && e.departure().isPresent())) {
      Pieces below = low.departure().orElseThrow();
      return Optional.of(
          json(below.edges(), below.coefficients(), high.departure().orElseThrow().coefficients()));
    }
    BandPanels all = new BandPanels(result.response(), result.band().orElseThrow());
    all.edges.add(panels[0]);
    for (int p = 1; p < panels.length; p++) {
      all.add(panels[p - 1], panels[p], 0, 0);
    }
    return Optional.of(
        json(
            all.edges.stream().mapToDouble(Double::doubleValue).toArray(),
            all.lower.toArray(double[][]::new),
            all.upper.toArray(double[][]::new)));
  }

  private static Map<String, Object> json(double[] edges, double[][] lower, double[][] upper) {
    return Json.object("edges", edges, "lower", lower, "upper", upper);
  }

  /** The departure of the edge {@code lower} or {@code upper}, if the file has it. */
  static Optional<Pieces> read(JsonNode root, String side) {
    return Optional.ofNullable(root.path("panels").get("band"))
        .map(
            band ->
                PanelsJson.pieces(
                    Json.numbers(band, "edges"), Json.field(band, side, JsonNode::isArray)));
  }

  private Sample sample(double omega) {
    double value = centre.at(omega);
    double low = band.lower().at(omega);
    double high = band.upper().at(omega);
    return new Sample(low - value, high - value, Math.max(high - low, ROUNDING * Math.abs(value)));
  }

  private void add(double from, double to, int depth, double floor) {
    Map<Double, Sample> seen = new HashMap<>();
    Response low = omega -> seen.computeIfAbsent(omega, this::sample).lower();
    Response high = omega -> seen.computeIfAbsent(omega, this::sample).upper();
    double[][] rows = Pieces.project(List.of(low, high), from, to, TERMS);
    for (double[] row : rows) {
      Arrays.setAll(row, k -> PanelsJson.rounded(row[k]));
    }
    for (double omega : List.of(from + INSET * (to - from), to - INSET * (to - from))) {
      seen.put(omega, sample(omega));
    }
    double least =
        depth > 0
            ? floor
            : CLOSED * seen.values().stream().mapToDouble(Sample::width).max().orElseThrow();
    Pieces below = Pieces.of(new double[] {from, to}, new double[][] {rows[0]});
    Pieces above = Pieces.of(new double[] {from, to}, new double[][] {rows[1]});
    boolean misses =
        seen.entrySet().stream()
            .anyMatch(
                one ->
                    Math.max(
                            Math.abs(below.at(one.getKey()) - one.getValue().lower()),
                            Math.abs(above.at(one.getKey()) - one.getValue().upper()))
                        > Math.max(
                            Double.MIN_NORMAL, MISS * Math.max(least, one.getValue().width())));
    double middle = from + (to - from) / 2;
    if (misses && depth < HALVINGS && from < middle && middle < to) {
      add(from, middle, depth + 1, least);
      add(middle, to, depth + 1, least);
    } else {
      edges.add(to);
      lower.add(rows[0]);
      upper.add(rows[1]);
    }
  }
}
