package org.litinversion.report.internal.overlay;

import java.util.Optional;
import org.litinversion.api.Band;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.report.internal.charts.Pen;

/**
 * One labelled curve of an overlay.
 *
 * @param result the one that the curve is of, if any
 * @param pen without one, the curve takes the next in turn
 */
public record Trace(
    String label, Response curve, Optional<Band> band, Optional<Result> result, Optional<Pen> pen) {
  public static Trace of(String label, Result result) {
    return new Trace(
        label, result.response(), result.band(), Optional.of(result), Optional.empty());
  }

  public static Trace of(String label, Response curve) {
    return new Trace(label, curve, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public Trace drawnWith(Pen other) {
    return new Trace(label, curve, band, result, Optional.of(other));
  }

  public Trace withoutBand() {
    return new Trace(label, curve, Optional.empty(), result, pen);
  }

  Optional<Resolution> resolution() {
    return result.flatMap(one -> one.solution().resolution());
  }
}
