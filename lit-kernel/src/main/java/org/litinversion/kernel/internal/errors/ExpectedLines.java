package org.litinversion.kernel.internal.errors;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/** The lines that a problem declares, or allows below its threshold. They are no ripple. */
record ExpectedLines(double threshold, List<Double> poles, List<Line> known) {
  static final ExpectedLines NONE =
      new ExpectedLines(Double.NEGATIVE_INFINITY, List.of(), List.of());

  static ExpectedLines of(Problem problem) {
    return new ExpectedLines(problem.threshold(), problem.poles(), problem.knownLines());
  }

  /** Whether a declared line lies within some distance of an energy. */
  boolean near(double energy, double distance) {
    return poles.stream().anyMatch(pole -> Math.abs(pole - energy) <= distance)
        || known.stream().anyMatch(line -> Math.abs(line.energy() - energy) <= distance);
  }

  /**
   * A table less the known lines, and less as much of each pole as fits under it. However strong a
   * pole is, what is left of it is then no larger than the rest of L.
   */
  Transform removedFrom(Transform data, double[] noise) {
    double[] values = data.values();
    known.forEach(line -> Vectors.addScaled(values, -line.strength(), data.ofLine(line.energy())));
    for (double pole : poles) {
      double[] column = data.ofLine(pole);
      double[] room = Envelope.of(data.withValues(values));
      double most = Double.POSITIVE_INFINITY;
      for (int i = 0; i < room.length; i++) {
        most = Math.min(most, (room[i] + Chance.deviations() * noise[i]) / Math.abs(column[i]));
      }
      if (Double.isFinite(most)) {
        Vectors.addScaled(values, -Math.copySign(most, Vectors.dot(values, column)), column);
      }
    }
    return data.withValues(values);
  }
}
