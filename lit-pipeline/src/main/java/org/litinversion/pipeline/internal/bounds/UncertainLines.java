package org.litinversion.pipeline.internal.bounds;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Known lines that have errors, as the bounds take them. Each is a pole whose strength one further
 * row measures, so the bounds hold for the data and the lines together.
 */
final class UncertainLines {
  /** A strength lies within this many deviations of its value, but for a chance of 1e-9. */
  private static final double CERTAIN = 6;

  private UncertainLines() {}

  private static boolean isUncertain(Line line) {
    return line.error().orElse(0) > 0;
  }

  static List<Double> energies(Problem problem) {
    return problem.knownLines().stream()
        .filter(UncertainLines::isUncertain)
        .map(Line::energy)
        .toList();
  }

  /** The strength that stays subtracted. A pole holds the rest, and cannot be negative. */
  static double certain(Line line) {
    return isUncertain(line) && line.strength() >= 0
        ? 0
        : line.strength() - CERTAIN * line.error().orElse(0);
  }

  /** Rows from which all known lines were subtracted, with the poles put back and measured. */
  static Weighing addedTo(Weighing rows, Problem problem) {
    List<Line> lines = problem.knownLines().stream().filter(UncertainLines::isUncertain).toList();
    if (lines.isEmpty()) {
      return rows;
    }
    double[] strengths =
        lines.stream().mapToDouble(line -> line.strength() - certain(line)).toArray();
    double[] values = rows.values().clone();
    double[] errors = new double[strengths.length];
    for (int j = 0; j < strengths.length; j++) {
      Vectors.addScaled(values, strengths[j], rows.kernel().apply(lines.get(j).energy()));
      errors[j] = Math.max(lines.get(j).error().orElse(0), Weighings.FLOOR * strengths[j]);
    }
    return new Weighing(rows.kernel(), values, rows.errors(), rows.whitening())
        .followedBy(
            Weighing.of(
                omega ->
                    lines.stream().mapToDouble(line -> line.energy() == omega ? 1 : 0).toArray(),
                strengths,
                errors));
  }
}
