package org.litinversion.report.internal.charts;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.litinversion.api.InversionException;
import org.litinversion.kernel.internal.linear.Vectors;

/** Draws figures with JFreeChart. */
public final class Charts {
  private static final Rectangle AREA = new Rectangle(800, 500);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);

  /** Twice the pixels keep a PNG sharp on a projector. */
  private static final int PNG_SCALE = 2;

  /** Okabe and Ito's colours, which colour-blind readers tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x999933
  };

  /** The name of a clip path inside a tag. A label's own angle brackets are escaped. */
  private static final Pattern CLIP = Pattern.compile("(<[^<>]*?)(clip\\d+)");

  /** The styles that use up no colour. */
  private static final Set<Figure.Style> UNCOUNTED =
      Set.of(Figure.Style.DASHED, Figure.Style.AREA, Figure.Style.STICKS, Figure.Style.BARS);

  private Charts() {}

  /** Why this machine cannot draw, if it cannot. */
  public static Optional<InversionException> obstacle() {
    try {
      FONT.getStringBounds("R", new FontRenderContext(null, true, true));
      return Optional.empty();
    } catch (RuntimeException | InternalError | LinkageError e) {
      return Optional.of(
          new InversionException(
              "no plot or report was written, because Java finds no font; install fontconfig,"
                  + " FreeType and a font such as DejaVu Sans",
              e));
    }
  }

  /** Refuses to go on where this machine cannot draw. */
  public static void requireFont() {
    Optional<InversionException> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
  }

  public static byte[] svg(Figure figure) throws IOException {
    VectorGraphics2D graphics =
        new VectorGraphics2D() {
          // Rotated labels arrive as glyphs, which the library would only outline.
          @Override
          public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
            fill(glyphs.getOutline(x, y));
          }
        };
    chart(figure).draw(graphics, AREA);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(AREA.width, AREA.height))
        .writeTo(out);
    // Clip paths are named by hash codes, which differ from run to run.
    Map<String, String> names = new HashMap<>();
    return CLIP.matcher(out.toString(StandardCharsets.UTF_8))
        .replaceAll(
            clip -> "$1" + names.computeIfAbsent(clip.group(2), old -> "clip" + names.size()))
        .getBytes(StandardCharsets.UTF_8);
  }

  public static byte[] png(Figure figure) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * AREA.width, PNG_SCALE * AREA.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    chart(figure).draw(graphics, AREA);
    graphics.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Left to itself, ImageIO would buffer in a temporary file.
    try (var buffer = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", buffer);
    }
    return out.toByteArray();
  }

  private static JFreeChart chart(Figure figure) {
    Scale x = Scale.of(figure.x(), figure.series().stream().map(Figure.Series::x));
    Scale y = Scale.of(figure.y(), figure.series().stream().map(Figure.Series::y));
    XYPlot plot = new XYPlot(null, axis(x.label, 0.02), axis(y.label, 0.05), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    int colours = 0;
    for (int k = 0; k < figure.series().size(); k++) {
      Figure.Series series = figure.series().get(k);
      DefaultXYDataset data = new DefaultXYDataset();
      data.addSeries(
          Labels.printable(series.name()),
          new double[][] {x.apply(series.x()), y.apply(series.y())});
      plot.setDataset(k, data);
      plot.setRenderer(k, renderer(series.style(), new Color(COLOURS[colours % COLOURS.length])));
      colours += UNCOUNTED.contains(series.style()) ? 0 : 1;
    }
    boolean legend = figure.series().size() > 1;
    JFreeChart chart =
        new JFreeChart(
            Labels.printable(figure.title()), FONT.deriveFont(Font.BOLD, 19), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 16));
    if (legend) {
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 6, 2, 18));
    }
    return chart;
  }

  private static NumberAxis axis(String label, double margin) {
    NumberAxis axis = new NumberAxis(Labels.printable(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    axis.setLowerMargin(margin);
    axis.setUpperMargin(margin);
    axis.setLabelFont(FONT.deriveFont(19f));

    axis.setTickLabelFont(FONT);
    axis.setTickLabelInsets(new RectangleInsets(10, 12, 10, 12));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  private static XYItemRenderer renderer(Figure.Style style, Color colour) {
    if (style == Figure.Style.AREA) {
      XYAreaRenderer area = new XYAreaRenderer();
      area.setSeriesPaint(
          0, new Color(pale(colour.getRed()), pale(colour.getGreen()), pale(colour.getBlue())));
      area.setLegendArea(new Rectangle(-12, -6, 24, 12));
      return area;
    }
    if (style == Figure.Style.BARS) {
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
    boolean dashed = style == Figure.Style.DASHED;
    boolean sticks = style == Figure.Style.STICKS;
    boolean line = dashed || sticks || style == Figure.Style.LINE;
    double radius = style == Figure.Style.MARK ? 8 : 3;
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(line, !line);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, dashed ? Color.BLACK : sticks ? Color.DARK_GRAY : colour);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesStroke(
        0,
        dashed
            ? new BasicStroke(
                2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)
            : new BasicStroke(sticks ? 1.2f : 2.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return renderer;
  }

  private static int pale(int channel) {
    return 255 - (255 - channel) / 4;
  }

  /** Brings an axis to numbers near 1, so that its labels are short in any unit. */
  private record Scale(String label, DoubleUnaryOperator map) {
    static Scale of(Figure.Axis axis, Stream<double[]> values) {
      if (axis.logarithmic()) {
        return new Scale("log₁₀ " + axis.label(), Math::log10);
      }
      double largest = values.mapToDouble(Vectors::largest).max().orElse(0);
      int power = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
      return power >= -3 && power <= 4
          ? new Scale(axis.label(), value -> value)
          : new Scale(
              axis.label() + ", in units of 10" + superscript(power),
              value -> value / Math.pow(10, power));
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
