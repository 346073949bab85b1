package org.litinversion.pipeline.internal.audit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Line;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Folding;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.spectra.Levels;

/** What a spectrum gives when it is folded as a result is, again as lines. */
final class FoldedLines {
  /** Sixteen nodes on this many widths integrate a folded line to well under a percent. */
  private static final int PANEL = 6;

  private FoldedLines() {}

  /** The levels as they are, and the fold of the other lines at the nodes of a quadrature. */
  static List<Line> of(Result result, Spectrum spectrum) {
    Resolution resolution = result.solution().resolution().orElseThrow();
    Levels levels = Levels.of(result.problem(), spectrum);
    Response folded = new Folding(resolution).ofLines(levels.continuum());
    double from = result.problem().threshold();
    double to = end(result);
    DoubleStream.Builder edges = DoubleStream.builder();
    for (double at = from; at < to; at += PANEL * resolution.width(at)) {
      edges.add(at);
    }
    Grid grid = Grid.panels(edges.add(to).build().toArray());
    return Stream.concat(
            levels.bound().stream(),
            IntStream.range(0, grid.size())
                .mapToObj(q -> Line.of(grid.node(q), grid.weight(q) * folded.at(grid.node(q)))))
        .toList();
  }

  /** The sums are compared as far as the result is trusted and its data reach. */
  static double end(Result result) {
    return Math.min(result.trusted().to(), result.problem().span().to());
  }
}
