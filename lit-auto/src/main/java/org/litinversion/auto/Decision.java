package org.litinversion.auto;

import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.errors.Chance;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.spectra.internal.lines.TableLines;

/**
 * The approach that {@code auto} takes to a problem, and why. No other class chooses one. Rows get
 * the smooth fit, unless the lines behind them can be read and describe them clearly better.
 */
record Decision(Approach approach, String reason) {
  enum Approach {
    /** Continue the spectrum that was given. */
    SPECTRUM,
    /** Fit the rows smoothly. */
    SMOOTH_FIT,
    /** Fit a correlator smoothly, on a logarithmic axis. */
    DECAY_FIT,
    /** The smooth fit, with the levels that the table shows below its threshold as poles. */
    SMOOTH_FIT_WITH_LEVELS,
    /** Continue the lines whose ripple stands out of the table. */
    RIPPLE_LINES,
    /** Continue the table's lines, which beat the smooth fit although they leave no such ripple. */
    LINES
  }

  static Decision of(Accounts accounts) {
    Problem problem = accounts.problem();
    if (problem.spectrum().isPresent()) {
      return new Decision(Approach.SPECTRUM, "the spectrum was given");
    }
    if (problem.data() instanceof ImaginaryTime) {
      return new Decision(Approach.DECAY_FIT, "in imaginary time, a trend times a smooth factor");
    }
    if (!(problem.data() instanceof Transform table)) {
      return new Decision(Approach.SMOOTH_FIT, "data of this kind are not searched for lines");
    }
    Ripple ripple = Rows.of(problem).ripple();
    String noLines =
        ripple.size() > 0
            ? "the lines behind the table cannot be read from it"
            : "the table shows no lines of a finite basis";
    // Only positivity singles out the lines behind a table, and only a kernel that sees them all.
    boolean searchable = !problem.signed() && KernelShape.isOfAResolvent(table.kernel());
    return searchable && mayShowLines(accounts, ripple)
        ? ofLines(accounts, noLines)
        : new Decision(Approach.SMOOTH_FIT, noLines);
  }

  /** Where nothing hints at lines and the smooth fit reaches the errors, a search is wasted. */
  private static boolean mayShowLines(Accounts accounts, Ripple ripple) {
    if (ripple.size() > 0 || ripple.bareLines() > 0) {
      return true;
    }
    double noise = ErrorModel.of(accounts.problem()).summary().size();
    SmoothFit fit = accounts.smooth(accounts.problem());
    return fit.misfit() > Math.max(Noise.DIGITS, Noise.UNDERSTATED * noise)
        || (noise < Noise.DIGITS && fit.narrowPeaks().exist());
  }

  private static Decision ofLines(Accounts accounts, String noLines) {
    TableLines lines = accounts.lines();
    Problem declared = accounts.withLevels();
    // The smooth fit leaves a ripple by design, so its χ² is known to be far larger without a run.
    if (Rows.of(declared).ripple().size() > lines.leastRipple()) {
      return new Decision(
          Approach.RIPPLE_LINES,
          "they can be read from the table's ripple, which no smooth fit has");
    }
    // Nor does it follow a bare line down to the last digits.
    boolean precise = lines.error() < Noise.DIGITS;
    if (lines.standApart() && (precise || areBetter(lines, accounts.smooth(declared), declared))) {
      return new Decision(
          Approach.LINES,
          "they stand apart, and describe the table clearly better than a smooth fit");
    }
    // What it misses of a precise table counts as a ripple. A narrow resonance leaves such a trace.
    if (precise
        && accounts.smooth(declared).misfit() > Math.max(Noise.DIGITS, lines.leastRipple())) {
      return new Decision(Approach.LINES, "they describe the table far better than a smooth fit");
    }
    // A smooth prior can only guess the shape of so narrow a peak, but a pole needs four numbers.
    if (precise && areResonances(accounts.smooth(declared).narrowPeaks(), accounts)) {
      return new Decision(
          Approach.LINES,
          "their continuation finds a resonance that a smooth fit does not resolve");
    }
    return new Decision(
        lines.levels().isEmpty() ? Approach.SMOOTH_FIT : Approach.SMOOTH_FIT_WITH_LEVELS, noLines);
  }

  private static boolean areResonances(NarrowPeaks peaks, Accounts accounts) {
    return peaks.exist() && accounts.continued().resonances().stream().anyMatch(peaks::hide);
  }

  /** By more than chance would give. */
  private static boolean areBetter(TableLines rough, SmoothFit fit, Problem declared) {
    Cost cost = Cost.of(declared);
    return cost.ofLines(rough.fewest()) + Chance.price(1)
        < cost.ofResponse(fit.solution("to be compared"), fit.features());
  }
}
