package org.litinversion.report.internal.pages;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.charts.Labels;

/** A self-contained HTML page. Whatever is added is escaped, so it stays text. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
      h1, li, td:last-child { overflow-wrap: anywhere; }
      td:nth-child(n + 2):not(:last-child) { white-space: nowrap; }
      h1 { font-size: 1.5rem; }
      h2 { font-size: 1.2rem; margin-top: 2rem; border-bottom: 1px solid #ccc; }
      .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); gap: 1rem; }
      img { width: 100%; max-width: 52rem; }
      table { margin-top: 1rem; border-collapse: collapse; font-size: 0.92rem; }
      th, td { text-align: left; vertical-align: top; padding: 0.2rem 1rem 0.2rem 0; border-bottom: 1px solid #eee; }
      pre { background: #f4f4f4; padding: 0.7rem; white-space: pre-wrap; overflow-wrap: anywhere; }
      .warnings { background: #fff4e0; border-left: 4px solid #d55e00; padding: 0.6rem 1rem 0.6rem 2rem; }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  public Page(String title) {
    element("title", title);
    element("h1", title);
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  public Page code(String text) {
    return element("pre", text);
  }

  Page warnings(List<String> warnings) {
    if (warnings.isEmpty()) {
      return paragraph("No warnings.");
    }
    html.append("<ul class=\"warnings\">\n");
    warnings.forEach(warning -> element("li", warning));
    html.append("</ul>\n");
    return this;
  }

  /** A table whose first row is its header. */
  public Page table(List<List<String>> rows) {
    html.append("<table>\n");
    for (int k = 0; k < rows.size(); k++) {
      String cell = k == 0 ? "th" : "td";
      html.append("<tr>");
      rows.get(k).forEach(text -> element(cell, text));
      html.append("</tr>\n");
    }
    html.append("</table>\n");
    return this;
  }

  public Page figures(List<Figure> figures) {
    return images(
        figures.stream().map(figure -> new Image(figure.title(), Charts.svg(figure))).toList());
  }

  /** A picture in SVG, and the words that stand in for it. */
  public record Image(String description, String svg) {}

  /** Side by side. As images, their markup stays apart from the page's. */
  public Page images(List<Image> images) {
    html.append("<div class=\"figures\">\n");
    for (Image image : images) {
      html.append("<img alt=\"")
          .append(escape(image.description))
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(image.svg.getBytes(StandardCharsets.UTF_8)))
          .append("\">\n");
    }
    html.append("</div>\n");
    return this;
  }

  public String html() {
    return html + "</html>\n";
  }

  private Page element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  private static String escape(String text) {
    return text.lines()
        .map(Labels::printable)
        .collect(Collectors.joining("\n"))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
