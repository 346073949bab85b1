package org.litinversion.report.internal.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/** Turns styles and pens into JFreeChart's renderers. */
final class Renderers {
  /** A band's share of its colour, out of 255. Curves and other bands show through it. */
  private static final int BAND_OPACITY = 56;

  /** Long enough for two periods of every pattern of dashes. */
  private static final Line2D LEGEND_LINE = new Line2D.Double(-22, 0, 22, 0);

  private Renderers() {}

  static XYItemRenderer of(Figure.Style style, Pen pen) {
    Color colour = new Color(pen.colour());
    return switch (style) {
      case AREA -> area(colour);
      case BARS -> bars();
      case LINE -> line(colour, stroke(pen.dash()));
      case DASHED -> line(Color.BLACK, dashes(2, 5, 4));
      case STICKS -> line(Color.DARK_GRAY, full(1.2f));
      case POINTS -> markers(colour, circle(3));
      case MARK -> markers(colour, circle(8));
    };
  }

  private static XYItemRenderer area(Color colour) {
    XYAreaRenderer area = new XYAreaRenderer();
    area.setSeriesPaint(
        0, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY));
    area.setLegendArea(new Rectangle(-12, -6, 24, 12));
    return area;
  }

  private static XYItemRenderer bars() {
    XYLineAndShapeRenderer bars =
        new XYLineAndShapeRenderer(true, false) {
          private static final long serialVersionUID = 1;

          @Override
          public boolean getItemLineVisible(int series, int item) {
            // An item's line is the one that ends at it, and the legend asks for item 0.
            return item == 0 || item % 2 == 1;
          }
        };
    bars.setSeriesPaint(0, Color.BLACK);
    bars.setSeriesStroke(0, new BasicStroke(1.6f));
    return bars;
  }

  private static XYItemRenderer line(Color colour, BasicStroke stroke) {
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setDrawSeriesLineAsPath(true);
    line.setSeriesPaint(0, colour);
    line.setSeriesStroke(0, stroke);
    line.setLegendLine(LEGEND_LINE);
    return line;
  }

  /** The markers of a pen that has some. */
  static XYItemRenderer markers(Pen pen) {
    return markers(new Color(pen.colour()), shape(pen.marker()));
  }

  private static XYItemRenderer markers(Color colour, Shape shape) {
    XYLineAndShapeRenderer markers = new XYLineAndShapeRenderer(false, true);
    markers.setSeriesPaint(0, colour);
    markers.setSeriesShape(0, shape);
    return markers;
  }

  /** The entry of a pen in the legend: its line and its marker in one. */
  static LegendItem legend(String words, Pen pen) {
    Color colour = new Color(pen.colour());
    LegendItem item = new LegendItem(words, colour);
    item.setLine(LEGEND_LINE);
    item.setLinePaint(colour);
    item.setLineStroke(stroke(pen.dash()));
    item.setLineVisible(pen.dash() != Pen.Dash.NONE);
    item.setShape(shape(pen.marker()));
    item.setShapeVisible(pen.marker() != Pen.Marker.NONE);
    return item;
  }

  private static Shape shape(Pen.Marker marker) {
    return switch (marker) {
      case NONE, POINT -> circle(3);
      case CROSS -> ShapeUtils.createDiagonalCross(4, 0.4f);
      case TRIANGLE -> ShapeUtils.createUpTriangle(5);
      case SQUARE -> new Rectangle2D.Double(-3.5, -3.5, 7, 7);
    };
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static BasicStroke stroke(Pen.Dash dash) {
    return switch (dash) {
      case FULL, NONE -> full(2.4f);
      case DASHED -> dashes(2.4f, 11, 6);
      case DASH_DOTTED -> dashes(2.4f, 12, 4, 2.4f, 4);
      case DOTTED -> dashes(2.8f, 2.8f, 4);
    };
  }

  private static BasicStroke full(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  private static BasicStroke dashes(float width, float... lengths) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, lengths, 0);
  }
}
