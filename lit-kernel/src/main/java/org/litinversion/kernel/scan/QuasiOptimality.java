package org.litinversion.kernel.scan;

import java.util.OptionalInt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The fit at which the response changes least. It needs only a rough size of the input's error, and
 * so copes with errors that are smooth. The response also stands still at both ends of the scan,
 * which are left out.
 */
final class QuasiOptimality {
  /** Within this factor of the least misfit, positivity alone holds the response still. */
  private static final double SATURATED = 1.003;

  /** A misfit below this share of the input error comes from fitting that error. */
  private static final double OVERFITTED = 0.3;

  /** Below this input error the data are exact, and the estimate is only an upper bound. */
  private static final double EXACT = 1e-10;

  /** The ripple of a finite basis may be this large without having been recognised. */
  private static final double HIDDEN_RIPPLE = 0.03;

  private QuasiOptimality() {}

  static OptionalInt steadiest(FitScan<?> scan) {
    double saturated = SATURATED * scan.leastMisfit();
    double oversmoothed = Math.max(Corners.OVERSMOOTHED * scan.errorBudget(), HIDDEN_RIPPLE);
    double overfitted = scan.inputError() > EXACT ? OVERFITTED * scan.inputError() : 0;
    return scan.least(
        k -> {
          double misfit = scan.misfit(k);

          return k > 0 && misfit > Math.max(saturated, overfitted) && misfit < oversmoothed;
        },
        k -> unrest(scan.samples(k - 1), scan.samples(k)));
  }

  /**
   * The change, weighted by the root of the response's total variation. A response that has
   * resolved the lines of a finite basis also changes little, but it has many more peaks.
   */
  private static double unrest(double[] before, double[] response) {
    double variation = 0;
    for (int i = 1; i < response.length; i++) {
      variation += Math.abs(response[i] - response[i - 1]);
    }
    double[] change = response.clone();
    Vectors.addScaled(change, -1, before);
    // Logarithms, because the product may overflow in some units.
    return Math.log(Vectors.norm(change)) + Math.log(variation) / 2;
  }
}
