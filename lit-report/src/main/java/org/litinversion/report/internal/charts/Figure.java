package org.litinversion.report.internal.charts;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.Interval;

/** What a plot shows, apart from how it is drawn: panels from the top down, over one x axis. */
@SuppressWarnings("ArrayRecordComponent") // Figures are drawn once and never compared.
public record Figure(String title, Axis x, List<Panel> panels) {
  /** A figure of one panel. */
  public Figure(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, List.of(new Panel(y, series, 1)));
  }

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
    /** A filled outline, in the colour of its pen or else of the next series. */
    AREA
  }

  /** Without a range, an axis holds all that is drawn. With one, it cuts off the rest. */
  public record Axis(String label, boolean logarithmic, Optional<Interval> range) {
    public Axis(String label, boolean logarithmic) {
      this(label, logarithmic, Optional.empty());
    }

    public static Axis linear(String quantity, String unit) {
      return new Axis(unit.isEmpty() ? quantity : quantity + " [" + unit + "]", false);
    }

    public Axis over(Interval shown) {
      return new Axis(label, logarithmic, Optional.of(shown));
    }
  }

  /** The panels share the figure's height in proportion to their weights. */
  public record Panel(Axis y, List<Series> series, int weight) {}

  /**
   * A y that is not finite leaves a gap.
   *
   * @param pen without one, a line is full and has the next colour
   * @param legend the words in the legend; empty for none
   */
  public record Series(
      String name, Style style, double[] x, double[] y, Optional<Pen> pen, String legend) {
    public Series(String name, Style style, double[] x, double[] y) {
      this(name, style, x, y, Optional.empty(), name);
    }

    public Series drawnWith(Pen other) {
      return new Series(name, style, x, y, Optional.of(other), legend);
    }

    public Series listedAs(String words) {
      return new Series(name, style, x, y, pen, words);
    }
  }

  /** The series of all panels. */
  public List<Series> series() {
    return panels.stream().flatMap(panel -> panel.series.stream()).toList();
  }
}
