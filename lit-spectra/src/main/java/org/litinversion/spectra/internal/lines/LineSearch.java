package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * The non-negative measure that fits a table best. It is a set of lines, found on a grid that is
 * halved around them with each sweep over the table's stretches.
 */
final class LineSearch {
  private final Stretches table;
  private final SearchGrid grid;

  /** By position on the grid. */
  private final NavigableMap<Double, Double> strengths = new TreeMap<>();

  private double step = 1;

  /** Lines by ascending energy, with the χ that they leave. */
  record Found(List<Line> lines, double residual) {}

  private LineSearch(Stretches table, SearchGrid grid) {
    this.table = table;
    this.grid = grid;
  }

  /** The best lines at the energies that a grid allows, for a table that has none yet. */
  static Found run(Stretches table, SearchGrid grid, Progress progress) {
    return new LineSearch(table, grid).refine(progress);
  }

  private Found refine(Progress progress) {
    List<Interval> ranges = table.ranges();
    Interval reach = table.reach();
    double[] coarse =
        grid.positions().stream()
            .mapToDouble(position -> position)
            .filter(position -> position < grid.first() || reach.contains(grid.energy(position)))
            .toArray();
    double[] energies = Arrays.stream(coarse).map(grid::energy).toArray();
    List<List<Double>> positions =
        ranges.stream()
            .map(
                range ->
                    IntStream.range(0, coarse.length)
                        .filter(k -> range.contains(energies[k]))
                        .mapToObj(k -> coarse[k])
                        .sorted()
                        .toList())
            .toList();
    // A line between two points leaves the square of their distance.
    int halvings = -Math.getExponent(Envelope.FLOOR) / 2;
    List<Double> residuals = new ArrayList<>(List.of(table.residual()));
    Found best = new Found(List.of(), table.residual());
    for (int halving = 0; halving <= halvings; halving++) {
      progress.report((double) halving / halvings);
      step = Math.scalb(1.0, -halving);
      for (int k = 0; k < ranges.size(); k++) {
        fit(ranges.get(k), positions.get(k), progress.silent());
      }
      residuals.add(table.residual());
      // The finer grid is the better one, unless its sweep has lost ground.
      if (table.residual() <= 2 * Collections.min(residuals)) {
        best = new Found(merged(), table.residual());
      }
      if (table.isSettled(residuals)) {
        break;
      }
    }
    return best;
  }

  /** Fits the lines of one stretch again. */
  private void fit(Interval range, List<Double> positions, Progress progress) {
    double from = positions.get(0);
    double to = positions.get(positions.size() - 1);
    NavigableMap<Double, Double> own = strengths.subMap(from - 1, false, to + 1, false);
    List<Line> before = lines(own);
    Exchange exchange =
        new Exchange(
            table.part(range, before),
            grid,
            at -> at > from - 1 && at < to + 1 && grid.isAllowed(at));
    exchange.start(own);
    exchange.improve(positions, step, progress);
    own.clear();
    own.putAll(exchange.strengths());
    table.replace(before, lines(own));
  }

  private List<Line> lines(Map<Double, Double> some) {
    return some.entrySet().stream()
        .map(entry -> Line.of(grid.energy(entry.getKey()), entry.getValue()))
        .toList();
  }

  /** The lines by ascending energy. Neighbours on the last grid stand for one line between them. */
  private List<Line> merged() {
    // The sweeps over a long table go on halving when the data no longer tell two halves apart.
    double near =
        table.ranges().size() > 1
            ? Math.max(step, SearchGrid.DENSITY * TableLines.split(table.misfit()))
            : step;
    List<Line> lines = new ArrayList<>();
    double before = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Double> entry : strengths.entrySet()) {
      Line line = Line.of(grid.energy(entry.getKey()), entry.getValue());
      boolean adjacent = before >= grid.first() && entry.getKey() - before <= near;
      lines.add(adjacent ? Levels.merge(lines.remove(lines.size() - 1), line) : line);
      before = entry.getKey();
    }
    lines.sort(Comparator.comparingDouble(Line::energy));
    return lines;
  }
}
