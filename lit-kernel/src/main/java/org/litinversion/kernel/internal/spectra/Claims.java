package org.litinversion.kernel.internal.spectra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Line;

/** Which lines of a spectrum some declared energies stand for. Each line serves at most one. */
final class Claims {
  /**
   * A basis gives one level to this share: of its strength, and of its distance from the threshold
   * or, if it is shallow, from the next line. An energy further off means another line.
   */
  static final double NEAR = 0.05;

  private final List<Line> lines;
  private final double[] energies;
  private final double threshold;
  private final int[] claimed;
  private final BitSet taken = new BitSet();

  private Claims(List<Line> lines, double threshold, int count) {
    this.lines = lines;
    this.threshold = threshold;
    energies = lines.stream().mapToDouble(Line::energy).toArray();
    claimed = new int[count];
  }

  /**
   * Among ascending lines. The best match chooses first, so the order of declaring is no matter.
   */
  static Claims of(List<Line> lines, double threshold, List<Double> declared) {
    Claims claims = new Claims(lines, threshold, declared.size());
    double[] misses = declared.stream().mapToDouble(e -> claims.miss(claims.free(e), e)).toArray();
    IntStream.range(0, misses.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> misses[k]))
        .forEachOrdered(k -> claims.claim(k, declared.get(k)));
    return claims;
  }

  private void claim(int k, double energy) {
    int line = free(energy);
    claimed[k] = line >= 0 && miss(line, energy) <= reach(line) ? line : -1;
    if (claimed[k] >= 0) {
      taken.set(line);
    }
  }

  /** The index of the nearest line that is still free, or −1. */
  private int free(double energy) {
    int found = Arrays.binarySearch(energies, energy);
    int place = found < 0 ? -found - 1 : found;
    int below = taken.previousClearBit(place - 1);
    int above = taken.nextClearBit(place);
    return above < energies.length && miss(above, energy) < miss(below, energy) ? above : below;
  }

  private double miss(int line, double energy) {
    return line < 0 ? Double.POSITIVE_INFINITY : Math.abs(energies[line] - energy);
  }

  private double reach(int line) {
    double gap =
        IntStream.of(line - 1, line + 1)
            .filter(other -> other >= 0 && other < energies.length)
            .mapToDouble(other -> miss(other, energies[line]))
            .min()
            .orElse(0);
    return NEAR * Math.max(gap, Math.abs(energies[line] - threshold));
  }

  /** The line that the k-th energy stands for. */
  Optional<Line> line(int k) {
    return claimed[k] < 0 ? Optional.empty() : Optional.of(lines.get(claimed[k]));
  }

  /** The lines that none stands for. */
  List<Line> rest() {
    return IntStream.range(0, energies.length)
        .filter(i -> !taken.get(i))
        .mapToObj(lines::get)
        .toList();
  }
}
