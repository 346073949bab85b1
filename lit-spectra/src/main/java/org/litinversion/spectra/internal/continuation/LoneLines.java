package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Resonance;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.api.internal.Words;

/**
 * Lines that tower over their neighbours and that no fit explains. Each is a level, or a resonance
 * too narrow for the basis to show its width.
 */
final class LoneLines {
  /** A lone line is this many times stronger than its four neighbours together. */
  private static final double OUTSTANDING = 3;

  /** It holds at least this share of the continuum's strength. */
  private static final double NOTABLE = 0.15;

  /** A stray line has less than this share of a line on each side, within so many places. */
  private static final double STRAY = 0.02;

  private static final int REACH = 6;

  /** The band stops rising this share of the gap away from a line. */
  private static final double NEAREST = 0.01;

  /** Each line with the mean gap to its neighbours. */
  private final Map<Line, Double> gaps;

  private LoneLines(Map<Line, Double> gaps) {
    this.gaps = gaps;
  }

  /** Those of two or more ascending lines that lie within none of the resonances. */
  static LoneLines among(List<Line> lines, List<Resonance> resonances) {
    List<Line> all = withoutStrays(lines);
    double[] sizes = all.stream().mapToDouble(line -> Math.abs(line.strength())).toArray();
    double least = NOTABLE * Arrays.stream(sizes).sum();
    Map<Line, Double> gaps = new LinkedHashMap<>();
    for (int i = 0; i < sizes.length; i++) {
      Line line = all.get(i);
      double around =
          Arrays.stream(sizes, Math.max(0, i - 2), Math.min(sizes.length, i + 3)).sum() - sizes[i];
      if (sizes[i] > Math.max(least, OUTSTANDING * around)
          && resonances.stream().noneMatch(r -> Math.abs(r.energy() - line.energy()) < r.width())) {
        int below = Math.max(0, i - 1);
        int above = Math.min(sizes.length - 1, i + 1);
        gaps.put(line, (all.get(above).energy() - all.get(below).energy()) / (above - below));
      }
    }
    return new LoneLines(gaps);
  }

  /** Faint lines between strong ones, as the search of a table leaves them, are no neighbours. */
  private static List<Line> withoutStrays(List<Line> lines) {
    double[] sizes = lines.stream().mapToDouble(line -> Math.abs(line.strength())).toArray();
    return IntStream.range(0, sizes.length)
        .filter(
            i ->
                sizes[i]
                    >= STRAY
                        * Math.min(
                            largest(sizes, i - REACH, i), largest(sizes, i + 1, i + 1 + REACH)))
        .mapToObj(lines::get)
        .toList();
  }

  private static double largest(double[] sizes, int from, int to) {
    return Arrays.stream(sizes, Math.max(0, from), Math.min(sizes.length, to)).max().orElse(0);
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
      double half = Math.max(NEAREST * gap, Math.min(gap / 2, Math.abs(omega - line.energy())));
      if (sign * line.strength() > 0) {
        sum += 2 * line.strength() * half / Math.PI * Lorentzian.at(line.energy(), omega, half);
      }
    }
    return sum;
  }
}
