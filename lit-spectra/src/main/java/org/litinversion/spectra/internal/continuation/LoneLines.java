package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Lines that tower over their neighbours. Each may be a level, a resonance too narrow for the basis
 * to show its width, or only the lowest state of a basis with few quanta.
 *
 * @param gaps each line with the mean gap to its neighbours
 */
record LoneLines(Map<Line, Double> gaps) {
  /** Neighbouring lines in the peak of a smooth response differ by less than this factor. */
  private static final double OUTSTANDING = 3;

  /**
   * Those of two or more ascending lines that outweigh their four neighbours together, and would
   * stand out even among the fewest lines that make a continuum.
   */
  static LoneLines among(List<Line> all) {
    double[] sizes = sizes(all);
    double least = Arrays.stream(sizes).sum() / Continuation.FEW_LINES;
    Map<Line, Double> gaps = new LinkedHashMap<>();
    for (int i = 0; i < sizes.length; i++) {
      double around =
          Arrays.stream(sizes, Math.max(0, i - 2), Math.min(sizes.length, i + 3)).sum() - sizes[i];
      if (sizes[i] > Math.max(least, around)) {
        int below = Math.max(0, i - 1);
        int above = Math.min(sizes.length - 1, i + 1);
        gaps.put(all.get(i), (all.get(above).energy() - all.get(below).energy()) / (above - below));
      }
    }
    return new LoneLines(gaps);
  }

  /**
   * Whether each is far stronger than any other line, and the others make a continuum around them:
   * they are enough in effective number, and a good part of them lies below the lowest.
   */
  boolean standOutAmid(List<Line> all) {
    List<Line> others = all.stream().filter(line -> !gaps.containsKey(line)).toList();
    double[] sizes = sizes(others);
    double total = Arrays.stream(sizes).sum();
    double lowest = lines().get(0).energy();
    double below =
        Arrays.stream(sizes(others.stream().filter(line -> line.energy() < lowest).toList())).sum();
    return Arrays.stream(sizes(lines()))
            .allMatch(size -> size > OUTSTANDING * Vectors.largest(sizes))
        && Math.pow(total / Vectors.norm(sizes), 2) >= Continuation.FEW_LINES
        && Continuation.FEW_LINES * below > total;
  }

  private static double[] sizes(List<Line> lines) {
    return lines.stream().mapToDouble(line -> Math.abs(line.strength())).toArray();
  }

  List<Line> lines() {
    return List.copyOf(gaps.keySet());
  }

  /** Says so on a solution that lists these lines, and lets its band hold them as resonances. */
  Solution addTo(Solution solution) {
    return solution
        .band()
        .map(
            band ->
                solution
                    .withBand(
                        new Band(
                            band.kind(),
                            omega -> band.lower().at(omega) + envelope(omega, -1),
                            omega -> band.upper().at(omega) + envelope(omega, 1),
                            band.draws()))
                    .withWarning(
                        "lone-lines",
                        "the strength at "
                            + lines().stream()
                                .map(line -> Words.brief(line.energy()))
                                .collect(Collectors.joining(", "))
                            + " is a level, or a resonance narrower than the gaps between the"
                            + " lines; it is listed as a line and left out of the response. Declare"
                            + " a true level as a pole, or enlarge the basis to see a width"))
        .orElse(solution);
  }

  /**
   * Twice the most that the lines of one sign could give as Lorentzians narrower than their gaps.
   */
  private double envelope(double omega, int sign) {
    double sum = 0;
    for (Map.Entry<Line, Double> entry : gaps.entrySet()) {
      Line line = entry.getKey();
      double gap = entry.getValue();
      double half =
          Math.max(Conventions.UNSEEN * gap, Math.min(gap / 2, Math.abs(omega - line.energy())));
      if (sign * line.strength() > 0) {
        sum += 2 * line.strength() * half / Math.PI * Lorentzian.at(line.energy(), omega, half);
      }
    }
    return sum;
  }
}
