package org.litinversion.pipeline.internal.integrals;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Result;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.kernel.Grid;

/** A result's continuum and its draws on the panels that many weights share. Thread-safe. */
final class PanelSamples {
  /** Panels beyond this many belong to single weights, and would only fill the memory. */
  private static final int MOST = 4000;

  private final Result result;
  private final Map<Interval, double[][]> known = new ConcurrentHashMap<>();

  /** A stored curve through every second of its points. */
  private final Optional<Curve> coarse;

  PanelSamples(Result result) {
    this.result = result;
    coarse =
        result.solution().continuum() instanceof Stored stored
            ? Optional.of(coarse(stored))
            : Optional.empty();
  }

  private static Curve coarse(Stored stored) {
    double[] all = stored.omega();
    double[] omega =
        IntStream.range(0, all.length)
            .filter(i -> i % 2 == 0 || i == all.length - 1)
            .mapToDouble(i -> all[i])
            .toArray();
    return Curve.of(omega, stored.at(omega));
  }

  /** At each node of the panel between two energies, the response and then each draw. */
  double[][] at(Grid panel, double from, double to) {
    Interval key = new Interval(from, to);
    double[][] values = known.get(key);
    if (values == null) {
      values = Samples.at(result, panel.nodes());
      if (known.size() < MOST) {
        known.put(key, values);
      }
    }
    return values;
  }

  /** What straight lines miss of a stored curve. Twice the step gives two to four times as much. */
  double interpolationError(double omega) {
    return coarse.isEmpty() ? 0 : (result.response().at(omega) - coarse.get().at(omega)) / 2;
  }
}
