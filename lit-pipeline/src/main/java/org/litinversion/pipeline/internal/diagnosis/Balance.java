package org.litinversion.pipeline.internal.diagnosis;

import java.util.Optional;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;

/** Checks that a result has kept the strength of its input, and the first moment. */
final class Balance {
  /** A loss below this share is within what a smooth fit of rough data leaves. */
  private static final double TOLERATED = 0.03;

  /** Stated errors may add up to this many times their mean. */
  private static final double DEVIATIONS = 3;

  private Balance() {}

  /**
   * Compares the sums of the data and the back-transform over σ_R. Where the rows cover the
   * strength, those are in proportion to its total and its first moment about the first row.
   */
  static Optional<Warning> of(Result result) {
    Transform data = result.problem().transform();
    double[] residuals = result.residuals();
    double[] errors = data.errors().orElse(new double[data.size()]);
    double worst = 0;
    String what = "";
    for (int order = 0; order < 2; order++) {
      double lost = 0;
      double size = 0;
      double allowed = 0;
      for (int i = 1; i < data.size(); i++) {
        double middle =
            ((data.sigmaR(i) + data.sigmaR(i - 1)) / 2 - data.range().from())
                / data.range().length();
        double weight =
            Math.max(0, data.sigmaR(i) - data.sigmaR(i - 1))
                / data.range().length()
                * Math.pow(middle, order);
        if (data.sigmaR(i) <= result.trusted().to()) {
          lost += weight * (residuals[i] + residuals[i - 1]);
          size += weight * (Math.abs(data.value(i)) + Math.abs(data.value(i - 1)));
          allowed += weight * DEVIATIONS * (errors[i] + errors[i - 1]);
        }
      }
      if (worst == 0 && Math.abs(lost) > TOLERATED * size + allowed) {
        worst = lost / size;
        what = order == 0 ? "strength" : "first moment";
      }
    }
    return worst == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "strength-lost",
                "up to "
                    + Words.brief(Math.min(result.trusted().to(), data.range().to()))
                    + " the result's "
                    + what
                    + " is "
                    + Math.round(100 * Math.abs(worst))
                    + "% "
                    + (worst < 0 ? "below" : "above")
                    + " the input's, so its moments are wrong. Check the threshold and the poles,"
                    + " or try another method or a larger sigma_I"));
  }
}
