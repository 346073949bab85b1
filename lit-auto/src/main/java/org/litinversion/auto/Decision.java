package org.litinversion.auto;

import java.util.Optional;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.lines.TableLines;

/** The approach that {@code auto} takes to a problem, and why. No other class chooses one. */
record Decision(Approach approach, String reason) {
  /** Bands are compared at this many energies. */
  private static final int POINTS = 400;

  /** No search for lines is worth its time below this misfit. */
  private static final double HARMLESS = 1e-4;

  enum Approach {
    /** Continue the spectrum that was given. */
    SPECTRUM,
    /** Fit the rows smoothly. */
    SMOOTH_FIT,
    /** The same, with the levels that the table shows below its threshold as poles. */
    SMOOTH_FIT_WITH_LEVELS,
    /** Continue the lines whose ripple stands out of the table. */
    RIPPLE_LINES,
    /** Continue the table's lines, which stand apart although they leave no such ripple. */
    SEPARATE_LINES
  }

  static Decision of(Accounts accounts) {
    Problem problem = accounts.problem();
    if (problem.spectrum().isPresent()) {
      return new Decision(Approach.SPECTRUM, "the spectrum was given");
    }
    if (!(problem.data() instanceof Transform table)) {
      return new Decision(Approach.SMOOTH_FIT, "data of this kind are not searched for lines");
    }
    Ripple ripple = Rows.of(problem).ripple();
    String noLines =
        ripple.size() > 0
            ? "the lines behind the table cannot be read from it"
            : "the table shows no lines of a finite basis";
    ErrorModel errors = ErrorModel.of(problem);
    double noise = errors.relative(errors.errors());
    // Only positivity singles out the lines behind a table, and only a kernel that sees them all.
    boolean searchable = !problem.signed() && KernelShape.isOfAResolvent(table.kernel());
    return searchable && showsLines(accounts, ripple, noise)
        ? ofLines(accounts, noise, noLines)
        : new Decision(Approach.SMOOTH_FIT, noLines);
  }

  /** By a ripple, by bare maxima, or else by a smooth fit that fails where lines do not. */
  private static boolean showsLines(Accounts accounts, Ripple ripple, double noise) {
    if (ripple.size() > Constants.CLEARLY * noise
        || (ripple.bareLines() > 0 && areBare(accounts.lines()))) {
      return true;
    }
    double misfit = accounts.smooth(accounts.problem()).misfit();
    return misfit > Math.max(HARMLESS, Constants.WORSE * Math.max(noise, ripple.size()))
        && misfit > Constants.WORSE * accounts.lines().misfit()
        && (areApart(accounts.lines()) || !accounts.lines().levels().isEmpty());
  }

  private static Decision ofLines(Accounts accounts, double noise, String noLines) {
    TableLines lines = accounts.lines();
    Problem declared = accounts.withLevels();
    boolean readable =
        Rows.of(declared).ripple().size() > Constants.CLEARLY * Math.max(noise, lines.misfit());
    if (areApart(lines)) {
      return new Decision(
          readable ? Approach.RIPPLE_LINES : Approach.SEPARATE_LINES,
          "most of the table's strength lies in lines that stand apart");
    }
    if (!readable) {
      return new Decision(Approach.SMOOTH_FIT_WITH_LEVELS, noLines);
    }
    // Where the lines are too sparse to continue, averaging them does better.
    Interval covered = declared.covered();
    return bandWidth(accounts.continued().band(), covered)
            <= bandWidth(Optional.of(accounts.smooth(declared).band()), covered)
        ? new Decision(
            Approach.RIPPLE_LINES,
            "they can be read from the table's ripple, and a smooth fit has no narrower band")
        : new Decision(
            Approach.SMOOTH_FIT_WITH_LEVELS,
            "its band is narrower than that from the lines behind the table");
  }

  private static boolean areApart(TableLines lines) {
    return lines.isolatedShare() > Constants.APART;
  }

  private static boolean areBare(TableLines lines) {
    return lines.isolatedShare() > Constants.ALL_APART && lines.misfitWarning().isEmpty();
  }

  /** The L2 norm of the band's width. */
  private static double bandWidth(Optional<Band> band, Interval covered) {
    double[] omega = covered.points(POINTS);
    return band.map(
            edges -> {
              double[] width = edges.upper().at(omega);
              Vectors.addScaled(width, -1, edges.lower().at(omega));
              return Vectors.norm(width);
            })
        .orElse(0.0);
  }
}
