package org.litinversion.auto;

import java.util.Optional;
import org.litinversion.api.Progress;

/**
 * Looks for the ripple of a finite basis. At each noise level it asks whether the new detail is
 * better explained by a {@link Comb} than by a rougher response. Lines too uneven for that are
 * recognised later, when the fit has begun to rebuild them.
 */
final class CombSearch {
  /** Small steps, so that a ripple is met while the response is still too smooth to hold it. */
  private static final double RATIO = Math.sqrt(10);

  /** The log evidence that a comb must gain: far more than any of some hundred gains by chance. */
  private static final double DECISIVE = 12;

  /** A comb that takes this much more than the level at which it showed takes response too. */
  private static final double OVERDUE = 10;

  /** Thirty times below the level at which lines first show, a fit is well on its way to them. */
  private static final int PROBES = 3;

  /**
   * Lines change a fit by the whole of the response, and fine structure by less than this share.
   */
  private static final double UPSET = 0.05;

  /** This many separate peaks are lines, however uneven. */
  private static final int MANY_PEAKS = 6;

  /** So are this many, if they sharpen until the mesh cannot follow. */
  private static final int FEW_PEAKS = 3;

  /** True lines leave less than this share of their ripple as misfit. */
  private static final double LINES_FIT = 0.1;

  /** At this noise level even isolated lines are smoothed over. */
  private static final double BLIND = 0.5;

  private static final double[][] NO_COLUMNS = new double[0][];

  private final Observations data;
  private final Prior prior;
  private final Progress progress;

  CombSearch(Observations data, Prior prior, Progress progress) {
    this.data = data;
    this.prior = prior;
    this.progress = progress;
  }

  Optional<FittedRipple> run() {
    double[] levels = Ladder.down(data.lowestLevel(), 2);
    Fit fit = start(RATIO * levels[0]);
    for (int k = 0; k < levels.length; k++) {
      progress.report((double) k / levels.length);
      Fit smooth = fit.movedTo(data.at(levels[k], NO_COLUMNS));
      Fit rough = refined(smooth);
      Optional<Comb> comb = new CombScan(data, smooth, fit).likeliest(DECISIVE);
      if (comb.isPresent()) {
        double[][] columns = comb.get().columns(data, fit, false);
        Fit combed = refined(fit.movedTo(data.at(levels[k], columns)));
        if (combed.evidence() > rough.evidence() + DECISIVE && !Ladder.lost(combed)) {
          FittedRipple ripple = FittedRipple.of(data, comb.get(), columns, combed, true);
          if (ripple.size() < OVERDUE * levels[k]) {
            return Optional.of(ripple);
          }
          // A large one is an overtone of lines that are already half rebuilt.
          if (ripple.size() < Ladder.TOP && rebuilds(fit, rough)) {
            return Optional.of(ripple.asNoise(levels[k]));
          }
        }
      }
      Peaks peaks = new Peaks(data, rough);
      if (!data.shape().signed()
          && peaks.areSharp()
          && peaks.count() >= (Ladder.lost(rough) ? FEW_PEAKS : MANY_PEAKS)) {
        // Too large a σ_I makes spikes as well, but they do not fit the data.
        return Optional.of(uneven(peaks.comb()))
            .filter(ripple -> rough.misfit() < LINES_FIT * ripple.size());
      }
      if (Ladder.lost(rough)) {
        break;
      }
      fit = rough;
    }
    return Optional.empty();
  }

  /** Whether going on without a comb upsets the response. Regular kinks, as of a table, do not. */
  private boolean rebuilds(Fit before, Fit from) {
    Fit fit = from;
    for (int k = 0; k < PROBES && !Ladder.lost(fit); k++) {
      double level = fit.stage().level() / RATIO;
      if (level < data.lowestLevel()) {
        // Noise ends the test early, so the comb gets the benefit of the doubt.
        return data.lowestLevel() > RATIO * Noise.FLOOR || Ladder.change(data, before, fit) > UPSET;
      }
      fit = refined(fit.movedTo(data.at(level, NO_COLUMNS)));
    }
    return Ladder.change(data, before, fit) > UPSET;
  }

  /** Starts afresh with a comb, and lowers the noise level as far as its ripple allows. */
  private FittedRipple uneven(Comb comb) {
    Fit fit = start(BLIND);
    for (double level = BLIND / RATIO; ; level /= RATIO) {
      double[][] columns = comb.columns(data, fit, true);
      fit = refined(fit.movedTo(data.at(level, columns)));
      FittedRipple ripple = FittedRipple.of(data, comb, columns, fit, false);
      if (level / RATIO < Math.max(ripple.floor(), data.lowestLevel()) || Ladder.lost(fit)) {
        return ripple;
      }
    }
  }

  private Fit start(double level) {
    return refined(Fit.start(prior, data.shape().mesh(), data.at(level, NO_COLUMNS)));
  }

  private Fit refined(Fit fit) {
    return fit.refined(Ladder.STEPS, progress.silent());
  }
}
