package org.litinversion.maxent;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.scan.Descent;

/** Leads the maximum of the entropy from the default model toward the data. */
final class AlphaScan {
  /** At α = 10 the response is still close to the default model. */
  private static final double LARGEST = 10;

  /** Below this, α is lost in the rounding of the misfit's curvature. */
  static final double SMALLEST = 1e-16;

  /** Close enough for Newton's method to start well, and for Bryan's average. */
  static final int STEPS_PER_DECADE = 3;

  /** A scan ends once a decade of α lowers Q by less than this factor; no rule looks further. */
  private static final double SETTLED = 0.995;

  /** Above this α, Q may stand still because the response has not left a poor model yet. */
  private static final double UNDER_WAY = 1e-4;

  /** A misfit above this is no better than that of no response at all. */
  private static final double NO_FIT = 0.999;

  private AlphaScan() {}

  /** The fits from the default model down to where Q settles or double precision ends. */
  static List<Fit> whole(SingularSpace space, Progress progress) {
    List<Fit> fits =
        walk(space, Descent.above(SMALLEST, LARGEST, STEPS_PER_DECADE).toArray(), true, progress);
    if (fits.isEmpty() || fits.get(fits.size() - 1).misfit() > NO_FIT) {
      throw new InversionException(
          "maximum entropy found no response that fits the data at all; check the threshold and the"
              + " size of the default model, and declare a response that can be negative as"
              + " signed");
    }
    return fits;
  }

  /** The fits down to one α, each of which is the start for the next. */
  static List<Fit> downTo(double alpha, SingularSpace space, Progress progress) {
    double[] alphas = Descent.downTo(alpha, LARGEST, STEPS_PER_DECADE);
    List<Fit> fits = walk(space, alphas, false, progress);
    if (fits.size() < alphas.length) {
      throw new InversionException(
          "maximum entropy does not converge at alpha = "
              + alphas[fits.size()]
              + " or below; use a larger alpha, or a default model nearer to the data");
    }
    return fits;
  }

  private static List<Fit> walk(
      SingularSpace space, double[] alphas, boolean maySettle, Progress progress) {
    double[] y = space.origin();
    return Descent.walk(
        alphas,
        (alpha, before) ->
            maySettle && !before.isEmpty() && settled(before)
                ? Optional.empty()
                : space.solve(
                    alpha, y, () -> progress.report((double) before.size() / alphas.length)),
        progress);
  }

  private static boolean settled(List<Fit> fits) {
    Fit last = fits.get(fits.size() - 1);
    return last.parameter() < UNDER_WAY
        && last.minimum() > SETTLED * fits.get(fits.size() - 1 - STEPS_PER_DECADE).minimum();
  }
}
