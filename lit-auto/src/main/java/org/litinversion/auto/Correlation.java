package org.litinversion.auto;

import java.util.Arrays;

/**
 * Noise whose correlation falls as exp(−distance/length), on any grid.
 *
 * @param length in σ_I; 0 for white noise
 */
record Correlation(double length) {
  static final Correlation NONE = new Correlation(0);

  /**
   * Longer correlations hide under the signal, and all look alike at the frequencies that show only
   * noise.
   */
  private static final double LONGEST = 1;

  /** The lengths tried: this ratio apart, down to σ_I/38, below a usual step of σ_R. */
  private static final double RATIO = 1.5;

  private static final int SHORTER = 9;

  /** Stated errors tell longer lengths apart; beyond 2σ_I they more likely hide a smooth error. */
  private static final int LONGER_IF_STATED = 2;

  /** White noise gains this much log likelihood by chance once in a thousand times. */
  private static final double SIGNIFICANT = 5;

  /**
   * A longer length is the safer error, so it wins unless it loses more log likelihood than this.
   */
  private static final double BENEFIT_OF_DOUBT = 1;

  /**
   * The correlation of the part of the data that no signal explains, by restricted likelihood.
   *
   * @param stated whether the noise is known to have unit variance, which ties down the length
   */
  static Correlation find(Span signal, double[] data, double[] gaps, boolean stated) {
    double white = NONE.likelihood(signal, data, gaps, stated);
    double[] sorted = Arrays.stream(gaps).sorted().toArray();
    Correlation probe = new Correlation(Math.min(LONGEST, sorted[sorted.length / 2] / 2));
    if (!(probe.likelihood(signal, data, gaps, stated) > white)) {
      return NONE;
    }
    Correlation chosen = NONE;
    double best = white;
    for (int k = SHORTER; k >= (stated ? -LONGER_IF_STATED : 0); k--) {
      Correlation trial = new Correlation(LONGEST / Math.pow(RATIO, k));
      double likelihood = trial.likelihood(signal, data, gaps, stated);
      best = Math.max(best, likelihood);
      if (likelihood > best - BENEFIT_OF_DOUBT) {
        chosen = trial;
      }
    }
    return best > white + SIGNIFICANT ? chosen : NONE;
  }

  /** The standard deviation of such noise, from the part of the data that no signal explains. */
  double scatter(Span signal, double[] data, double[] gaps) {
    Filter filter = filter(gaps);
    return whitened(signal, filter).removeFrom(filter.whiten(data))
        / Math.sqrt(data.length - signal.size());
  }

  private Span whitened(Span signal, Filter filter) {
    if (length == 0) {
      return signal;
    }
    Span whitened = new Span();
    for (int k = 0; k < signal.size(); k++) {
      whitened.add(filter.whiten(signal.vector(k)));
    }
    return whitened;
  }

  private double likelihood(Span signal, double[] data, double[] gaps, boolean stated) {
    Filter filter = filter(gaps);
    Span whitened = whitened(signal, filter);
    double rest = whitened.removeFrom(filter.whiten(data));
    return -Arrays.stream(filter.fresh).map(Math::log).sum()
        - (length == 0 ? 0 : whitened.logVolume())
        - (stated ? rest * rest / 2 : (data.length - signal.size()) * Math.log(rest));
  }

  Filter filter(double[] gaps) {
    return new Filter(Arrays.stream(gaps).map(gap -> Math.exp(-gap / length)).toArray());
  }

  /** Turns such noise into white noise of the same variance. */
  static final class Filter {
    private final double[] kept;
    private final double[] fresh;

    private Filter(double[] kept) {
      this.kept = kept;
      fresh = Arrays.stream(kept).map(share -> Math.sqrt(1 - share * share)).toArray();
    }

    double[] whiten(double[] rows) {
      double[] white = rows.clone();
      for (int i = 1; i < white.length; i++) {
        white[i] = (rows[i] - kept[i] * rows[i - 1]) / fresh[i];
      }
      return white;
    }
  }
}
