package org.litinversion.report.internal.charts;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.litinversion.api.InversionException;

/** Draws figures with JFreeChart. */
public final class Charts {
  /** Twice the pixels keep a PNG sharp on a projector. */
  private static final int PNG_SCALE = 2;

  /** The name of a clip path inside a tag. A label's own angle brackets are escaped. */
  private static final Pattern CLIP = Pattern.compile("(<[^<>]*?)(clip\\d+)");

  private Charts() {}

  /** Why this machine cannot draw, if it cannot. */
  public static Optional<InversionException> obstacle() {
    try {
      Layout.FONT.getStringBounds("R", new FontRenderContext(null, true, true));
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

  /** The format of pictures that a file's name ends in, if any. */
  public static Optional<String> extension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of("svg", "png").filter(format -> name.endsWith("." + format)).findAny();
  }

  /** The picture in the format of an {@link #extension}. */
  public static byte[] picture(Figure figure, String extension) throws IOException {
    return extension.equals("png") ? png(figure) : svg(figure).getBytes(StandardCharsets.UTF_8);
  }

  public static String svg(Figure figure) {
    Rectangle area = Layout.area(figure);
    VectorGraphics2D graphics =
        new VectorGraphics2D() {
          // Rotated labels arrive as glyphs, which the library would only outline.
          @Override
          public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
            fill(glyphs.getOutline(x, y));
          }
        };
    Layout.chart(figure).draw(graphics, area);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(area.width, area.height))
          .writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Clip paths are named by hash codes, which differ from run to run.
    Map<String, String> names = new HashMap<>();
    return CLIP.matcher(out.toString(StandardCharsets.UTF_8))
        .replaceAll(
            clip -> "$1" + names.computeIfAbsent(clip.group(2), old -> "clip" + names.size()));
  }

  private static byte[] png(Figure figure) throws IOException {
    Rectangle area = Layout.area(figure);
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * area.width, PNG_SCALE * area.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    Layout.chart(figure).draw(graphics, area);
    graphics.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Left to itself, ImageIO would buffer in a temporary file.
    try (var buffer = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", buffer);
    }
    return out.toByteArray();
  }
}
