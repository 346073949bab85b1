package org.litinversion.kernel.scan;

import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * One way to choose from a finished scan. Where a ready-made rule admits no fit, it takes the first
 * within the error budget.
 *
 * @param <F> the method's fits
 */
@FunctionalInterface
public interface Rule<F extends RegularisedFit> {
  /** The fit, or the average, that this rule prefers. */
  Choice<F> choose(FitScan<F> scan);

  /** Morozov's principle: the smoothest fit that is as close as the true response would be. */
  static <F extends RegularisedFit> Rule<F> discrepancy() {
    return scan ->
        Choice.only(
            scan.fits(),
            scan.firstWithinBudget(),
            "the largest value whose misfit is within the error");
  }

  /** The fit whose response changes least. It needs only a rough size of the input's error. */
  static <F extends RegularisedFit> Rule<F> quasiOptimality() {
    return scan ->
        pick(
            scan,
            QuasiOptimality.steadiest(scan),
            "the response changes least between neighbouring values");
  }

  /** The greatest curvature of ln χ² against the logarithm of the parameter, which is even. */
  static <F extends RegularisedFit> Rule<F> chi2Kink() {
    return scan ->
        Choice.only(
            scan.fits(), Corners.ofChi2(scan), "where chi^2 levels off at the error of the data");
  }

  /** Hansen's L-curve: the greatest curvature of ln roughness against ln misfit. */
  static <F extends RegularisedFit> Rule<F> lCurve(ToDoubleFunction<F> roughness) {
    return scan ->
        pick(
            scan,
            Corners.ofLCurve(scan, roughness),
            "the corner of log roughness against log misfit");
  }

  /** Generalised cross-validation: the least misfit / (rows − effective parameters). */
  static <F extends RegularisedFit> Rule<F> crossValidation(ToDoubleFunction<F> freedom) {
    return scan ->
        pick(
            scan,
            Prediction.bestValidated(scan, freedom),
            "generalised cross-validation predicts omitted data best");
  }

  /**
   * The greatest marginal likelihood, with the error budget as the noise.
   *
   * @param penalty what the regularisation adds to the square of the misfit
   * @param logVolume Σ ln(1 + curvature of the misfit / that of the penalty), over all directions
   */
  static <F extends RegularisedFit> Rule<F> evidence(
      ToDoubleFunction<F> penalty, ToDoubleFunction<F> logVolume) {
    return scan -> {
      ToDoubleFunction<F> evidence = Prediction.logEvidence(scan, penalty, logVolume);
      return pick(
          scan,
          scan.least(k -> true, k -> -evidence.applyAsDouble(scan.fits().get(k))),
          "the data are most probable under this prior");
    };
  }

  /** Bryan's average with that {@link #evidence} as the weight, under Jeffreys's prior. */
  static <F extends RegularisedFit> Rule<F> bryan(
      ToDoubleFunction<F> penalty, ToDoubleFunction<F> logVolume) {
    return scan ->
        Choice.weighted(
            scan.fits(),
            Prediction.logEvidence(scan, penalty, logVolume),
            "the most probable value; the response is the average over all values");
  }

  private static <F extends RegularisedFit> Choice<F> pick(
      FitScan<F> scan, OptionalInt index, String reason) {
    return Choice.only(
        scan.fits(),
        index.orElseGet(scan::firstWithinBudget),
        index.isPresent()
            ? reason
            : "the rule admits no value; this is the largest whose misfit is within the error");
  }
}
