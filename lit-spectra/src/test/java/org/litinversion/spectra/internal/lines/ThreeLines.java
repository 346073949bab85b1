package org.litinversion.spectra.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;

/** The table of three lines, two of which lie within one σ_I of each other. */
final class ThreeLines {
  static final double[] ENERGIES = {3.217, 4.9, 11.03};
  static final double[] STRENGTHS = {1, 0.5, 2};
  static final double SIGMA_I = 2;
  static final double ERROR = 1e-8;
  static final double[] ROWS = new Interval(0, 16).points(49);

  private ThreeLines() {}

  static double kernel(int line, double sigmaR) {
    return 1 / (Math.pow(ENERGIES[line] - sigmaR, 2) + SIGMA_I * SIGMA_I);
  }

  static Problem problem(double threshold) {
    double[] values =
        Arrays.stream(ROWS)
            .map(x -> IntStream.range(0, 3).mapToDouble(k -> STRENGTHS[k] * kernel(k, x)).sum())
            .toArray();
    return Problem.of(
        Transform.of(ROWS, SIGMA_I, values)
            .withErrors(Arrays.stream(ROWS).map(x -> ERROR).toArray()),
        threshold);
  }

  /** The strength within 0.1 of each true line. */
  static double[] near(List<Line> lines) {
    return Arrays.stream(ENERGIES)
        .map(
            energy ->
                lines.stream()
                    .filter(line -> Math.abs(line.energy() - energy) < 0.1)
                    .mapToDouble(Line::strength)
                    .sum())
        .toArray();
  }
}
