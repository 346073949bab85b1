package org.litinversion.pipeline.internal.integrals;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.kernel.internal.linear.Vectors;

/** A result's continuum and its draws as Legendre series on its panels, on demand. Thread-safe. */
final class PanelSeries {
  /**
   * The audit, the moments and the integrals of a result share its draws. The key is the band's
   * upper edge, since hashing all its draws takes longer. No value holds its key.
   */
  private static final Map<Response, Known> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Known(
      WeakReference<Band> band, double[] edges, Map<Integer, SoftReference<double[][]>> draws) {}

  private final List<Response> response;
  private final List<Response> draws;
  private final Known known;
  private final Map<Integer, Double> heights = new ConcurrentHashMap<>();

  private PanelSeries(Response response, List<Response> draws, Known known) {
    this.response = List.of(response);
    this.draws = draws;
    this.known = known;
  }

  static PanelSeries of(Result result, List<Band.Draw> draws, double[] edges) {
    Optional<Band> band = result.solution().band();
    Known fresh =
        new Known(new WeakReference<>(band.orElse(null)), edges, new ConcurrentHashMap<>());
    return new PanelSeries(
        result.response(),
        draws.stream().map(Band.Draw::response).toList(),
        band.map(
                own ->
                    KNOWN.merge(
                        own.upper(),
                        fresh,
                        (old, now) ->
                            old.band.refersTo(own) && Arrays.equals(old.edges, edges) ? old : now))
            .orElse(fresh));
  }

  /** One row of coefficients for each draw. */
  double[][] draws(int panel) {
    // Those of a very long table need not all fit into the memory.
    SoftReference<double[][]> kept = known.draws.get(panel);
    double[][] rows = kept == null ? null : kept.get();
    if (rows == null) {
      rows = project(draws, panel);
      known.draws.put(panel, new SoftReference<>(rows));
    }
    return rows;
  }

  private double[][] project(List<Response> curves, int panel) {
    return Pieces.project(curves, known.edges[panel], known.edges[panel + 1], Pieces.TERMS);
  }

  /** About the largest size of the response or of a draw on a panel; zero only if all vanish. */
  double height(int panel) {
    Double height = heights.get(panel);
    if (height == null) {
      height =
          Stream.concat(Arrays.stream(project(response, panel)), Arrays.stream(draws(panel)))
              .mapToDouble(Vectors::largest)
              .max()
              .orElseThrow();
      heights.put(panel, height);
    }
    return height;
  }
}
