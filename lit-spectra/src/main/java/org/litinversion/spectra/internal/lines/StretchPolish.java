package org.litinversion.spectra.internal.lines;

import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;

/**
 * Polishes a long table. Each stretch is fitted among the rough lines, and speaks for its middle.
 */
final class StretchPolish {
  private StretchPolish() {}

  /** The lines by ascending energy. */
  static List<FittedLine> of(TableLines table, Progress progress) {
    LongTable rows = LongTable.of(table.problem(), table.problem().span());
    rows.replace(List.of(), table.lines());
    List<Interval> ranges = rows.ranges();
    List<FittedLine> fitted = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < ranges.size(); k++) {
      List<FittedLine> found = ofStretch(table, rows, ranges.get(k), progress);
      double start = from;
      double end =
          k + 1 == ranges.size()
              ? Double.POSITIVE_INFINITY
              : cut(found, new Interval(ranges.get(k + 1).from(), ranges.get(k).to()));
      found.stream()
          .filter(one -> one.energy() >= start && one.energy() < end)
          .forEach(fitted::add);
      from = end;
    }
    return fitted;
  }

  /** The middle of the gap that holds the middle of an overlap, so that no line counts twice. */
  private static double cut(List<FittedLine> lines, Interval overlap) {
    double middle = (overlap.from() + overlap.to()) / 2;
    double below = overlap.from();
    double above = overlap.to();
    for (FittedLine line : lines) {
      below = line.energy() < middle ? Math.max(below, line.energy()) : below;
      above = line.energy() < middle ? above : Math.min(above, line.energy());
    }
    return (below + above) / 2;
  }

  private static List<FittedLine> ofStretch(
      TableLines table, LongTable rows, Interval range, Progress progress) {
    List<Line> own = table.lines().stream().filter(line -> range.contains(line.energy())).toList();
    if (own.isEmpty()) {
      return List.of();
    }
    // A line on the edge may cross it, but none may leave the rows that hold it.
    double sigmaI = table.problem().transform().sigmaI();
    Interval near =
        new Interval(
            Math.max(rows.reach().from(), range.from()) - sigmaI,
            Math.min(rows.reach().to(), range.to()) + sigmaI);
    List<FittedLine> found =
        LinePolish.on(table, rows.withFreeBackground(range, own), near, progress).fewest(own);
    return rows.leaveOnlyATail(range, own, LinePolish.lines(found))
        ? found
        : LinePolish.on(table, rows.part(range, own), near, progress).fewest(own);
  }
}
