package org.litinversion.kernel.scan;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** How well the fits of a scan would have predicted the data. */
final class Prediction {
  /** A smooth error is predictable too, so no credit is given below this share of the budget. */
  private static final double CREDIBLE = 0.8;

  private Prediction() {}

  static <F extends RegularisedFit> OptionalInt bestValidated(
      FitScan<F> scan, ToDoubleFunction<F> freedom) {
    double floor = CREDIBLE * scan.errorBudget();
    IntToDoubleFunction spare = k -> scan.rows() - freedom.applyAsDouble(scan.fits().get(k));
    return scan.least(
        k -> spare.applyAsDouble(k) > 1,
        k -> Math.max(scan.misfit(k), floor) / spare.applyAsDouble(k));
  }

  static <F extends RegularisedFit> ToDoubleFunction<F> logEvidence(
      FitScan<F> scan, ToDoubleFunction<F> penalty, ToDoubleFunction<F> logVolume) {
    double variance = Math.pow(scan.errorBudget(), 2) / scan.rows();
    return fit ->
        -((fit.misfit() * fit.misfit() + penalty.applyAsDouble(fit)) / variance
                + logVolume.applyAsDouble(fit))
            / 2;
  }
}
