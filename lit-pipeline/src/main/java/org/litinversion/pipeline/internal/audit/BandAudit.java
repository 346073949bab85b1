package org.litinversion.pipeline.internal.audit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.litinversion.api.Audit;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.api.internal.Normal;
import org.litinversion.api.internal.Words;
import org.litinversion.pipeline.internal.rows.Directions;

/** Holds a band against the noise of the rows that it was fitted to. */
final class BandAudit {
  /** The data determine a direction if they lie this many deviations from zero in it. */
  private static final double DETERMINED = 10;

  /** A band is too tight if it has under this share of the error that the noise alone leaves. */
  private static final double TIGHT = 0.2;

  private BandAudit() {}

  /**
   * Where the data determine a direction, the result can be no more certain in it than they are.
   * The draws of a smooth fit may pool many directions that are alike, but gain nothing along the
   * data, which only set their size. So for them the larger of the two shares counts.
   */
  static void check(
      Result result, Band band, Directions directions, double[] signal, Findings findings) {
    double[] widths =
        directions.moved(
            omega -> (band.upper().at(omega) - band.lower().at(omega)) / (2 * Normal.Z95),
            result.lines().stream().map(l -> Line.of(l.energy(), l.error().orElse(0))).toList());
    Map<String, double[]> claims = new LinkedHashMap<>(Map.of("band", widths));
    if (band.draws().size() > 1) {
      claims.put("draws", directions.scatter(band.draws()));
    }
    int[] determined =
        IntStream.range(0, signal.length).filter(j -> Math.abs(signal[j]) > DETERMINED).toArray();
    claims.forEach(
        (name, claimed) -> {
          double[] shares =
              Arrays.stream(determined).mapToDouble(j -> claimed[j]).sorted().toArray();
          if (shares.length > 0) {
            double along = claimed.length > signal.length ? claimed[signal.length] : 0;
            double share = Math.max(shares[shares.length / 2], along) / directions.trueNoise();
            findings.hold(
                new Audit.Finding(name + " over noise", share, 1, TIGHT, Double.POSITIVE_INFINITY),
                "band-too-tight",
                () ->
                    "the "
                        + name
                        + (name.equals("band") ? " allows" : " allow")
                        + " for only "
                        + Words.brief(100 * share)
                        + "% of the error that the noise of the data must leave. Do not quote the"
                        + " errors; try another method, or resample the noise");
          }
        });
  }
}
