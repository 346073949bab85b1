package org.litinversion.kernel.internal.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.litinversion.api.Line;

/**
 * Replaces a long list of lines by a short one with the same resolvent wherever a fit samples it.
 */
final class Reduction {
  /** Fewer lines than this are cheap enough as they are. */
  private static final int FEW = 3000;

  /** The width of a bin in ln(1 + k/median k). The nearest contour is ten times further away. */
  private static final double BIN = 2e-3;

  private Reduction() {}

  /** For each bin and sign, the two-point Gauss rule of some ascending lines above an origin. */
  static List<Line> of(List<Line> lines, double origin) {
    if (lines.size() <= FEW) {
      return lines;
    }
    double unit = Math.sqrt(median(lines) - origin);
    List<Line> few = new ArrayList<>();
    for (int from = 0, to = 0; from < lines.size(); from = to) {
      double k = Math.sqrt(lines.get(from).energy() - origin);
      double edge = origin + Math.pow(k + BIN * (k + unit), 2);
      do {
        to++;
      } while (to < lines.size() && lines.get(to).energy() <= edge);
      addRule(lines.subList(from, to), 1, few);
      addRule(lines.subList(from, to), -1, few);
    }
    few.sort(Comparator.comparingDouble(Line::energy));
    return few;
  }

  private static double median(List<Line> lines) {
    double rest = lines.stream().mapToDouble(line -> Math.abs(line.strength())).sum() / 2;
    int k = 0;
    while (k < lines.size() - 1 && (rest -= Math.abs(lines.get(k).strength())) > 0) {
      k++;
    }
    return lines.get(k).energy();
  }

  /** Adds the lines that share four moments with those of one sign in a bin. */
  private static void addRule(List<Line> bin, int sign, List<Line> few) {
    double start = bin.get(0).energy();
    double length = Math.max(Double.MIN_NORMAL, bin.get(bin.size() - 1).energy() - start);
    double total = 0;
    double mean = 0;
    for (Line line : bin) {
      double size = Math.max(0, sign * line.strength());
      total += size;
      mean += size * ((line.energy() - start) / length);
    }
    if (total == 0) {
      return;
    }
    mean /= total;
    double variance = 0;
    double third = 0;
    for (Line line : bin) {
      double offset = (line.energy() - start) / length - mean;
      double term = Math.max(0, sign * line.strength()) / total * offset * offset;
      variance += term;
      third += term * offset;
    }
    if (variance < Math.ulp(1.0)) {
      few.add(Line.of(start + length * mean, sign * total));
      return;
    }
    double centre = third / (2 * variance);
    double half = Math.sqrt(centre * centre + variance);
    for (int side = -1; side <= 1; side += 2) {
      few.add(
          Line.of(
              start + length * Math.max(0, mean + centre + side * half),
              sign * total * (half - side * centre) / (2 * half)));
    }
  }
}
