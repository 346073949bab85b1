package org.litinversion.app.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.io.OutputFiles;
import org.litinversion.io.TableWriter;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.report.internal.charts.Charts;
import org.litinversion.report.internal.charts.Figure;
import org.litinversion.report.internal.overlay.Trace;

/**
 * A figure with its tables.
 *
 * @param undrawn curves that the table holds for reference, though the caption does not name them
 */
record Plate(Figure figure, List<Trace> undrawn) {
  static final String TRUTH = "true";

  Plate(Figure figure, Trace... undrawn) {
    this(figure, List.of(undrawn));
  }

  /** STEM.svg and STEM.dat. Errors under curves have fewer rows, and go to STEM-errors.dat. */
  void addTo(OutputFiles files, Path folder, String stem) {
    List<Figure.Panel> whole = figure.panels().stream().filter(Plate::isWhole).toList();
    List<Figure.Panel> errors = figure.panels().stream().filter(one -> !isWhole(one)).toList();
    files.addText(folder.resolve(stem + ".svg"), out -> out.write(Charts.svg(figure)));
    files.addText(folder.resolve(stem + ".dat"), out -> table(whole, undrawn, out));
    if (!errors.isEmpty()) {
      files.addText(folder.resolve(stem + "-errors.dat"), out -> table(errors, List.of(), out));
    }
  }

  private static boolean isWhole(Figure.Panel panel) {
    return Arrays.stream(panel.series().get(0).y()).allMatch(Double::isFinite);
  }

  /** The series of these panels share their abscissae and their gaps. The truth follows them. */
  private void table(List<Figure.Panel> panels, List<Trace> more, Appendable out)
      throws IOException {
    Figure.Series first = panels.get(0).series().get(0);
    int[] rows =
        IntStream.range(0, first.y().length).filter(i -> Double.isFinite(first.y()[i])).toArray();
    double[] x = Vectors.select(first.x(), rows);
    Map<String, double[]> columns = new LinkedHashMap<>(Map.of("x", x));
    Stream.concat(
            panels.stream()
                .flatMap(panel -> panel.series().stream())
                .sorted(Comparator.comparing(series -> series.name().equals(TRUTH)))
                .map(series -> Map.entry(series.name(), Vectors.select(series.y(), rows))),
            more.stream().map(trace -> Map.entry(trace.label(), trace.curve().at(x))))
        .forEach(column -> columns.put(column.getKey().replace(' ', '_'), column.getValue()));
    String y = panels.stream().map(panel -> panel.y().label()).collect(Collectors.joining("; "));
    TableWriter.write(List.of(figure.title(), "x: " + figure.x().label(), "y: " + y), columns, out);
  }
}
