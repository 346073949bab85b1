package org.litinversion.report.internal.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.litinversion.api.Interval;
import org.litinversion.kernel.internal.linear.Vectors;

/** Arranges the panels, the axes and the legend of a figure as a chart. */
final class Layout {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);

  /** The styles that use up no colour. */
  private static final Set<Figure.Style> UNCOUNTED =
      Set.of(Figure.Style.DASHED, Figure.Style.AREA, Figure.Style.STICKS, Figure.Style.BARS);

  /** Markers across the axis: few on a line, and enough to trace a curve that has no line. */
  private static final int MARKERS_ON_A_LINE = 16;

  private static final int MARKERS_ALONE = 80;

  /** The room in a row of the legend, and what an entry's sample of its line takes of it. */
  private static final int LETTERS_IN_A_ROW = 80;

  private static final int LETTERS_OF_A_SAMPLE = 8;

  private Layout() {}

  /** A further panel, and a long legend, get room of their own. */
  static Rectangle area(Figure figure) {
    int letters =
        figure.series().stream()
            .map(Figure.Series::legend)
            .filter(words -> !words.isEmpty())
            .mapToInt(words -> words.length() + LETTERS_OF_A_SAMPLE)
            .sum();
    return new Rectangle(
        800, 300 + 200 * figure.panels().size() + 30 * (letters / LETTERS_IN_A_ROW));
  }

  static JFreeChart chart(Figure figure) {
    Scale x = Scale.of(figure.x(), figure.series().stream().map(Figure.Series::x));
    CombinedDomainXYPlot all = new CombinedDomainXYPlot(axis(x, 0.02));
    all.setGap(22);
    LegendItemCollection legend = new LegendItemCollection();
    figure
        .panels()
        .forEach(panel -> all.add(plot(panel, x, scale(figure, panel), legend), panel.weight()));
    all.setFixedLegendItems(legend);
    // A lone curve is named by the axis, unless it has a pen of its own and so a label.
    boolean listed =
        figure.series().size() > 1 || figure.series().stream().anyMatch(s -> s.pen().isPresent());
    JFreeChart chart =
        new JFreeChart(
            Labels.printable(figure.title()), FONT.deriveFont(Font.BOLD, 19), all, listed);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 16));
    if (listed) {
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 6, 2, 18));
    }
    return chart;
  }

  /** Panels of one quantity share their power of ten, so that their ticks compare. */
  private static Scale scale(Figure figure, Figure.Panel panel) {
    return Scale.of(
        panel.y(),
        figure.panels().stream()
            .filter(other -> other.y().equals(panel.y()))
            .flatMap(other -> other.series().stream())
            .map(Figure.Series::y));
  }

  private static XYPlot plot(Figure.Panel panel, Scale x, Scale y, LegendItemCollection legend) {
    XYPlot plot = new XYPlot(null, null, axis(y, 0.05), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    int colours = 0;
    int next = 0;
    for (Figure.Series series : panel.series()) {
      Pen pen = series.pen().orElse(Pen.full(colours));
      colours += UNCOUNTED.contains(series.style()) ? 0 : 1;
      double[] xs = x.apply(series.x());
      double[] ys = y.apply(series.y());
      String words = Labels.printable(series.legend());
      XYItemRenderer renderer = Renderers.of(series.style(), pen);
      if (pen.dash() != Pen.Dash.NONE) {
        double[][] path =
            y.range().map(r -> cut(series.style(), xs, ys, r)).orElse(new double[][] {xs, ys});
        add(plot, next++, words, path, renderer);
      }
      boolean line = series.style() == Figure.Style.LINE;
      if (line && pen.marker() != Pen.Marker.NONE) {
        int count = pen.dash() == Pen.Dash.NONE ? MARKERS_ALONE : MARKERS_ON_A_LINE;
        // Curves that coincide have their markers at different places.
        int[] marked = spaced(xs, ys, y, count, colours % 4 / 4.0);
        double[][] points = {Vectors.select(xs, marked), Vectors.select(ys, marked)};
        add(plot, next++, words, points, Renderers.markers(pen));
      }
      if (!series.legend().isEmpty()) {
        legend.add(line ? Renderers.legend(words, pen) : renderer.getLegendItem(next - 1, 0));
      }
    }
    return plot;
  }

  private static void add(
      XYPlot plot, int index, String name, double[][] points, XYItemRenderer renderer) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(name, points);
    plot.setDataset(index, data);
    plot.setRenderer(index, renderer);
  }

  private static double[][] cut(Figure.Style style, double[] x, double[] y, Interval range) {
    return style == Figure.Style.AREA
        ? new double[][] {
          x, Arrays.stream(y).map(v -> Math.max(range.from(), Math.min(range.to(), v))).toArray()
        }
        : Clipping.of(x, y, range);
  }

  /** The first point after each of some even steps in x, where it can be seen. */
  private static int[] spaced(double[] x, double[] y, Scale scale, int count, double phase) {
    double step = (x[x.length - 1] - x[0]) / count;
    return IntStream.range(1, x.length)
        .filter(
            i ->
                Math.floor((x[i] - x[0]) / step + phase)
                    > Math.floor((x[i - 1] - x[0]) / step + phase))
        .filter(i -> scale.range().map(r -> r.contains(y[i])).orElse(Double.isFinite(y[i])))
        .toArray();
  }

  private static NumberAxis axis(Scale scale, double margin) {
    NumberAxis axis = new NumberAxis(Labels.printable(scale.label()));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setLowerMargin(margin);
    axis.setUpperMargin(margin);
    scale.range().ifPresent(range -> axis.setRange(range.from(), range.to()));
    axis.setLabelFont(FONT.deriveFont(19f));
    axis.setTickLabelFont(FONT);
    axis.setTickLabelInsets(new RectangleInsets(10, 12, 10, 12));
    if (scale.decades()) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    axis.setNumberFormatOverride(
        scale.decades()
            ? new PowersOfTen()
            : new DecimalFormat("0.########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** Tick labels for an axis that holds exponents. */
  private static final class PowersOfTen extends NumberFormat {
    private static final long serialVersionUID = 1;

    @Override
    public StringBuffer format(double power, StringBuffer text, FieldPosition position) {
      return format(Math.round(power), text, position);
    }

    @Override
    public StringBuffer format(long power, StringBuffer text, FieldPosition position) {
      return text.append(Scale.powerOfTen(power));
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("tick labels are only written");
    }
  }
}
