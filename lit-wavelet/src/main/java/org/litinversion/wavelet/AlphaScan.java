package org.litinversion.wavelet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

/** Varies α for every set, on one ladder that follows the spacing of the centres. */
final class AlphaScan {
  /** The spacings of table I halve, so four rungs to a doubling give the sets the same values. */
  private static final int RUNGS_PER_DOUBLING = 4;

  /** α times the spacing runs from 1/4, where hats merge, to 2.4, where gaps open between them. */
  private static final int LOWEST_RUNG = -8;

  private static final int HIGHEST_RUNG = 5;

  /** With so few hats the fit depends sharply on α, and a finer search costs little. */
  private static final int SMALL_SET = 31;

  private static final int SUBDIVISIONS = 4;

  /** Values of α within this factor, just under two rungs, are fitted side by side. */
  private static final double STAGE = 1.4;

  private AlphaScan() {}

  /** The trials of all sets. */
  static List<WaveletFits.Trial> run(
      WaveletFits fits,
      List<WaveletSet> sets,
      Interval range,
      Parallel parallel,
      Progress progress) {
    NavigableMap<Double, List<WaveletSet>> ladder = new TreeMap<>();
    for (WaveletSet set : sets) {
      int parts = set.size() <= SMALL_SET ? SUBDIVISIONS : 1;
      for (int step = LOWEST_RUNG * parts; step <= HIGHEST_RUNG * parts; step++) {
        int rungs = RUNGS_PER_DOUBLING * parts;
        // The power of two is split off so that shared values agree to the last bit.
        double product =
            Math.scalb(
                Math.pow(2, (double) Math.floorMod(step, rungs) / rungs),
                Math.floorDiv(step, rungs));
        double alpha = product * (set.counts().get(0) + 1) / range.length();
        ladder.computeIfAbsent(alpha, key -> new ArrayList<>()).add(set);
      }
    }
    return climb(fits, ladder, parallel, progress);
  }

  /** A set that fits to rounding is finished, since the ranking then prefers its widest hats. */
  private static List<WaveletFits.Trial> climb(
      WaveletFits fits,
      NavigableMap<Double, List<WaveletSet>> ladder,
      Parallel parallel,
      Progress progress) {
    List<WaveletFits.Trial> trials = new ArrayList<>();
    Set<WaveletSet> finished = new HashSet<>();
    int rungs = ladder.size();
    while (!ladder.isEmpty()) {
      progress.report(1 - (double) ladder.size() / rungs);
      Map<Double, List<WaveletSet>> stage = ladder.headMap(STAGE * ladder.firstKey());
      List<Map.Entry<Double, List<WaveletSet>>> tasks = List.copyOf(stage.entrySet());
      parallel
          .map(
              tasks.size(),
              progress.silent(),
              k ->
                  fits.trials(
                      tasks.get(k).getValue().stream()
                          .filter(set -> !finished.contains(set))
                          .toList(),
                      tasks.get(k).getKey(),
                      progress.silent()))
          .forEach(trials::addAll);
      trials.stream()
          .filter(t -> t.residual() <= fits.rounding())
          .forEach(t -> finished.add(t.set()));
      stage.clear();
    }
    return trials;
  }
}
