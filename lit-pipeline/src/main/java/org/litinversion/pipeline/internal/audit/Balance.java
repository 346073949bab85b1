package org.litinversion.pipeline.internal.audit;

import org.litinversion.api.Audit;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.internal.data.Rows;

/** Checks that a result has kept the strength of its table, and the first moment. */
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
  static void check(Result result, Transform data, Findings findings) {
    double[] residuals = result.residuals();
    double[] errors = data.errors().orElse(new double[data.size()]);
    int[] rows = Rows.of(data).counted(result.trusted());
    for (int order = 0; order < 2; order++) {
      double lost = 0;
      double size = 0;
      double allowed = 0;
      for (int k = 1; k < rows.length; k++) {
        int i = rows[k];
        int j = rows[k - 1];
        double middle =
            ((data.sigmaR(i) + data.sigmaR(j)) / 2 - data.range().from()) / data.range().length();
        // Where the rows of another width begin, σ_R steps back.
        double weight =
            Math.max(0, data.sigmaR(i) - data.sigmaR(j))
                / data.range().length()
                * Math.pow(middle, order);
        lost += weight * (residuals[i] + residuals[j]);
        size += weight * (Math.abs(data.value(i)) + Math.abs(data.value(j)));
        allowed += weight * DEVIATIONS * (errors[i] + errors[j]);
      }
      if (size > 0) {
        hold(
            result,
            order == 0 ? "strength" : "first moment",
            lost / size,
            allowed / size,
            findings);
      }
    }
  }

  private static void hold(
      Result result, String what, double change, double noise, Findings findings) {
    findings.hold(
        Audit.Finding.within(what + " over that of the rows", 1 + change, 1, TOLERATED + noise),
        "strength-lost",
        () ->
            "up to "
                + Words.brief(Math.min(result.trusted().to(), result.problem().span().to()))
                + " the result's "
                + what
                + " is "
                + Math.round(100 * Math.abs(change))
                + "% "
                + (change < 0 ? "below" : "above")
                + " the input's, so its moments are wrong. Check the threshold and the poles, or"
                + " try another method or a larger sigma_I");
  }
}
