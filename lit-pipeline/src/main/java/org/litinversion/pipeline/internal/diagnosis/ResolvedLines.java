package org.litinversion.pipeline.internal.diagnosis;

import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;

/** Tells whether a transform shows the single lines of a finite basis. */
final class ResolvedLines {
  /** A regular ripple below this share of L does not disturb a plot of the response. */
  private static final double VISIBLE_RIPPLE = 3e-3;

  /**
   * One σ_I from an isolated line, a Lorentzian has fallen by half; a continuum stays well below
   * this.
   */
  private static final double SHARP_FALL = 0.15;

  /** One or two such maxima may be true resonances. */
  private static final int MANY = 3;

  private ResolvedLines() {}

  static boolean seenIn(Problem problem, ErrorModel model, InputError error) {
    if (error.kind() == InputError.Kind.RIPPLE && error.size() > VISIBLE_RIPPLE) {
      return true;
    }
    Transform data = problem.withoutKnownLines().byWidth().get(0);
    double width = data.sigmaI();
    Curve curve = Curve.of(data.sigmaR(), data.values());
    double[] size = ErrorModel.envelope(data);
    double[] errors = model.errors();
    int sharp = 0;
    boolean armed = true;
    for (int i = 0; i < data.size(); i++) {
      double x = data.sigmaR(i);
      boolean inside = data.range().contains(x - width) && data.range().contains(x + width);
      double fall = data.value(i) - (curve.at(x - width) + curve.at(x + width)) / 2;
      // A maximum counts once, until L has curved upward again.
      armed |= fall < 0;
      if (armed
          && inside
          && problem.poles().stream().allMatch(pole -> Math.abs(pole - x) > width)
          && fall > SHARP_FALL * size[i] + 4 * errors[i]) {
        sharp++;
        armed = false;
      }
    }
    return sharp >= MANY;
  }
}
