package org.litinversion.report.internal.charts;

import java.util.List;

/** What a plot shows, apart from how it is drawn. */
@SuppressWarnings("ArrayRecordComponent") // Figures are drawn once and never compared.
public record Figure(String title, Axis x, Axis y, List<Series> series) {
  public enum Style {
    LINE,
    DASHED,
    /** A thin grey path, for the lines of a spectrum. */
    STICKS,
    /** Thin black segments, each between two points in turn. */
    BARS,
    POINTS,
    /** One large marker. */
    MARK,
    /** A filled outline, in the colour of the next series. */
    AREA
  }

  public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String quantity, String unit) {
      return new Axis(unit.isEmpty() ? quantity : quantity + " [" + unit + "]", false);
    }
  }

  public record Series(String name, Style style, double[] x, double[] y) {}
}
