package org.litinversion.app;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.litinversion.kernel.Vectors;

/** Draws figures with XChart. */
final class Charts {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 500;

  /** Twice the pixels keep a PNG sharp on a projector. */
  private static final int PNG_SCALE = 2;

  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x999933
  };

  private Charts() {}

  static byte[] svg(Figure figure) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(
        chart(figure), out, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    return out.toByteArray();
  }

  static byte[] png(Figure figure) throws IOException {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    chart(figure).paint(graphics, WIDTH, HEIGHT);
    graphics.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  private static XYChart chart(Figure figure) {
    Scale x = Scale.of(figure.x(), figure.series().stream().map(Figure.Series::x));
    Scale y = Scale.of(figure.y(), figure.series().stream().map(Figure.Series::y));
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    chart.setTitle(figure.title());
    chart.setXAxisTitle(x.label);
    chart.setYAxisTitle(y.label);
    style(chart.getStyler(), figure);
    int next = 0;
    for (Figure.Series series : figure.series()) {
      XYSeries drawn = chart.addSeries(series.name(), x.apply(series.x()), y.apply(series.y()));
      boolean reference = series.style() == Figure.Style.DASHED;
      style(
          drawn,
          series.style(),
          reference ? Color.BLACK : new Color(COLOURS[next % COLOURS.length]));
      next += reference || series.style() == Figure.Style.AREA ? 0 : 1;
    }
    return chart;
  }

  private static void style(XYStyler styler, Figure figure) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
    styler.setLocale(Locale.ROOT);
    styler.setDecimalPattern("0.######");
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartPadding(14);
    styler.setChartTitleFont(font.deriveFont(Font.BOLD, 18));
    styler.setAxisTitleFont(font.deriveFont(18f));
    styler.setAxisTickLabelsFont(font);
    styler.setLegendFont(font.deriveFont(15f));
    styler.setLegendVisible(figure.series().size() > 1);
    styler.setLegendPosition(Styler.LegendPosition.OutsideS);
    styler.setLegendLayout(Styler.LegendLayout.Horizontal);
    if (figure.series().stream().mapToInt(series -> series.name().length() + 6).sum() > 85) {
      styler.setLegendPosition(Styler.LegendPosition.OutsideE);
      styler.setLegendLayout(Styler.LegendLayout.Vertical);
    }
    styler.setLegendBorderColor(Color.WHITE);
    styler.setPlotGridLinesColor(new Color(0xE4E4E4));
    styler.setPlotContentSize(0.96);
    styler.setMarkerSize(
        figure.series().stream().anyMatch(s -> s.style() == Figure.Style.MARK) ? 9 : 5);
  }

  private static void style(XYSeries series, Figure.Style style, Color colour) {
    series.setLineColor(colour);
    series.setMarkerColor(colour);
    series.setMarker(SeriesMarkers.NONE);
    float[] dashes = style == Figure.Style.DASHED ? new float[] {6, 5} : null;
    series.setLineStyle(
        new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    if (style == Figure.Style.POINTS || style == Figure.Style.MARK) {
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      series.setMarker(style == Figure.Style.MARK ? SeriesMarkers.SQUARE : SeriesMarkers.CIRCLE);
    } else if (style == Figure.Style.AREA) {
      Color pale =
          new Color(pale(colour.getRed()), pale(colour.getGreen()), pale(colour.getBlue()));
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
      series.setFillColor(pale);
      series.setLineColor(pale);
    }
  }

  private static int pale(int channel) {
    return 255 - (255 - channel) / 4;
  }

  /** Brings an axis to numbers near 1, which XChart labels well in any unit. */
  private record Scale(String label, DoubleUnaryOperator map) {
    static Scale of(Figure.Axis axis, Stream<double[]> values) {
      if (axis.logarithmic()) {
        return new Scale("log₁₀ " + axis.label(), Math::log10);
      }
      double largest = values.mapToDouble(Vectors::largest).max().orElse(0);
      int power = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
      return power >= -2 && power <= 4
          ? new Scale(axis.label(), value -> value)
          : new Scale(
              axis.label() + "  × 10" + superscript(-power), value -> value / Math.pow(10, power));
    }

    private static String superscript(int power) {
      StringBuilder text = new StringBuilder();
      String.valueOf(power)
          .chars()
          .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
      return text.toString();
    }

    double[] apply(double[] values) {
      return Arrays.stream(values).map(map).toArray();
    }
  }
}
