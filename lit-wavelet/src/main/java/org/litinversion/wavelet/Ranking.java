package org.litinversion.wavelet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Scan;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.internal.linear.Vectors;

/** Orders each set's best fit and picks the first that does not oscillate. */
final class Ranking {

  /** Wiggles below this share of their limit are too small to choose by. */
  private static final double CALM = 0.05;

  /** Peaks on which the two best sets agree to 1% are the response's own. */
  private static final double AGREEMENT = 0.01;

  /** A fit this much worse than its set's best is no longer an alternative to it. */
  private static final double FALLBACK = 10;

  /** Bounds the work of looking for such alternatives. */
  private static final int MOST_FALLBACKS = 200;

  record Entry(WaveletFits.Expansion expansion, OscillationCriterion.Verdict verdict) {}

  private final List<Entry> entries;
  private final int chosen;
  private final boolean confirmed;

  private Ranking(List<Entry> entries, int chosen, boolean confirmed) {
    this.entries = entries;
    this.chosen = chosen;
    this.confirmed = confirmed;
  }

  static Ranking of(
      List<WaveletFits.Trial> trials,
      WaveletFits fits,
      Function<Response, OscillationCriterion.Verdict> judge,
      Interval trusted,
      Parallel parallel,
      Progress progress) {
    WeightedData data = fits.data();
    // Noise alone: what looks like ripple may be true peaks, which agreement between sets shows.
    double floor = Math.sqrt(data.size());
    List<WaveletFits.Trial> sorted = ranked(trials, fits.rounding());
    Map<WaveletSet, WaveletFits.Trial> best = new LinkedHashMap<>();
    sorted.forEach(trial -> best.putIfAbsent(trial.set(), trial));
    Function<List<WaveletFits.Trial>, List<Entry>> examine =
        some ->
            parallel.map(
                some.size(),
                progress,
                k -> {
                  var expansion = fits.expand(some.get(k).set(), some.get(k).alpha());
                  return new Entry(expansion, judge.apply(expansion.response()));
                });
    List<Entry> entries = new ArrayList<>(examine.apply(ranked(best.values(), floor)));
    // The data cannot tell fits within their error apart, so the calmest of those comes first.
    entries.sort(
        Comparator.<Entry>comparingDouble(e -> Math.max(floor, e.expansion.trial().residual()))
            .thenComparingDouble(e -> Math.max(CALM, e.verdict.wiggle())));
    boolean confirmed = confirmed(entries, trusted);
    if (!confirmed && best.size() > 1 && entries.stream().allMatch(e -> e.verdict.oscillates())) {
      examine.apply(fallbacks(sorted)).stream()
          .filter(entry -> !entry.verdict.oscillates())
          .findFirst()
          .ifPresent(entries::add);
    }
    int chosen = confirmed ? 0 : firstCalm(entries);
    return new Ranking(entries, chosen, confirmed);
  }

  /**
   * Best first. Fits within the floor are equally good, and the fewest and widest hats then win.
   */
  private static List<WaveletFits.Trial> ranked(
      Collection<WaveletFits.Trial> trials, double floor) {
    return trials.stream()
        .sorted(
            Comparator.<WaveletFits.Trial>comparingDouble(t -> Math.max(floor, t.residual()))
                .thenComparingInt(t -> t.set().size())
                .thenComparingInt(t -> t.set().counts().size())
                .thenComparingDouble(WaveletFits.Trial::alpha))
        .toList();
  }

  private static boolean confirmed(List<Entry> entries, Interval trusted) {
    if (entries.size() < 2 || entries.get(0).verdict.negativity() > 1) {
      return false;
    }
    double[] omega = trusted.points(401);
    return Vectors.relativeDistance(
            entries.get(1).expansion.response().at(omega),
            entries.get(0).expansion.response().at(omega))
        < AGREEMENT;
  }

  /** The small sets at other values of α, best first. */
  private static List<WaveletFits.Trial> fallbacks(List<WaveletFits.Trial> sorted) {
    Map<WaveletSet, Double> least = new HashMap<>();
    sorted.forEach(trial -> least.merge(trial.set(), trial.residual(), Math::min));
    return sorted.stream()
        .filter(trial -> trial.residual() <= FALLBACK * least.getOrDefault(trial.set(), 0.0))
        .sorted(Comparator.comparingInt(trial -> trial.set().size()))
        .limit(MOST_FALLBACKS)
        .sorted(Comparator.comparingDouble(WaveletFits.Trial::residual))
        .toList();
  }

  private static int firstCalm(List<Entry> entries) {
    return IntStream.range(0, entries.size())
        .boxed()
        .min(Comparator.comparingDouble(k -> Math.max(1, entries.get(k).verdict.severity())))
        .orElseThrow();
  }

  WaveletFits.Expansion choice() {
    return entries.get(chosen).expansion;
  }

  boolean oscillates() {
    return !confirmed && entries.get(chosen).verdict.oscillates();
  }

  String reason() {
    if (oscillates()) {
      return "all sets oscillate, and this one least";
    }
    return chosen == 0
        ? "the best fit"
        : "the best fit that does not oscillate; " + chosen + " better ones do";
  }

  Scan scan(WeightedData data) {
    List<Scan.Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < entries.size(); k++) {
      WaveletFits.Trial trial = entries.get(k).expansion.trial();
      String symptom = entries.get(k).verdict.describe();
      String note =
          String.format(Locale.ROOT, "set %s, alpha %.6g", trial.set(), trial.alpha())
              + (symptom.isEmpty() ? "" : ": " + symptom);
      candidates.add(new Scan.Candidate(k + 1, data.misfit(trial.residual()), k == chosen, note));
    }
    return new Scan("rank", candidates);
  }
}
