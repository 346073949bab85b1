package org.litinversion.report.internal.charts;

import java.util.List;

/**
 * How a curve is drawn. The dashes and the markers tell curves apart without the colour.
 *
 * @param colour as 0xRRGGBB
 */
public record Pen(int colour, Dash dash, Marker marker) {
  public enum Dash {
    FULL,
    DASHED,
    DASH_DOTTED,
    DOTTED,
    /** Markers alone. */
    NONE
  }

  public enum Marker {
    NONE,
    POINT,
    CROSS,
    TRIANGLE,
    SQUARE
  }

  /** The pen of the true response. */
  public static final Pen BLACK = new Pen(0, Dash.FULL, Marker.NONE);

  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x999933);

  private static final List<Dash> DASHES =
      List.of(Dash.FULL, Dash.DASHED, Dash.DASH_DOTTED, Dash.DOTTED);

  /** A full line in the colour with this index. */
  public static Pen full(int index) {
    return new Pen(COLOURS.get(index % COLOURS.size()), Dash.FULL, Marker.NONE);
  }

  /**
   * The pen of one of several curves. The first nineteen all differ in grey.
   *
   * @param besideTruth whether the plain full line is taken
   */
  public static Pen of(int index, boolean besideTruth) {
    int pattern = besideTruth ? index + 1 : index;
    Marker[] markers = Marker.values();
    return full(index)
        .with(
            DASHES.get(pattern % DASHES.size()), markers[pattern / DASHES.size() % markers.length]);
  }

  /** The same pattern, halfway to white. */
  public Pen pale() {
    return new Pen(((colour >> 1) & 0x7F7F7F) | 0x808080, dash, marker);
  }

  /** The same colour in another pattern. */
  public Pen with(Dash otherDash, Marker otherMarker) {
    return new Pen(colour, otherDash, otherMarker);
  }
}
