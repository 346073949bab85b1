package org.litinversion.maxent;

/**
 * The greatest curvature of ln χ² against ln α, where fitting information gives way to fitting
 * error. The error budget is added to χ², so that precise data and combs have a kink too.
 */
final class Chi2Kink implements Rule {
  /** Shrinks the ln α axis, so that the steep part of the curve has a slope of about 4. */
  private static final double AXIS = 0.4;

  /** Bends beyond this many error budgets belong to the structure of the response. */
  private static final double OVERSMOOTHED = 3;

  @Override
  public String name() {
    return "chi2-kink";
  }

  @Override
  public String reason() {
    return "where chi^2 levels off at the error of the data";
  }

  @Override
  public double[] weigh(AlphaScan scan) {
    double budget = scan.errorBudget();
    double[] curve =
        scan.fits().stream()
            .mapToDouble(fit -> 2 * Math.log(Math.hypot(fit.misfit(), budget)))
            .toArray();
    double step = AXIS * Math.log(10) / AlphaScan.STEPS_PER_DECADE;
    int kink = scan.firstWithinBudget();
    double sharpest = 0;
    for (int k = 1; k < curve.length - 1; k++) {
      double slope = (curve[k + 1] - curve[k - 1]) / (2 * step);
      double bend = (curve[k + 1] - 2 * curve[k] + curve[k - 1]) / (step * step);
      double curvature = bend / Math.pow(1 + slope * slope, 1.5);
      if (curvature > sharpest && scan.fits().get(k).misfit() < OVERSMOOTHED * budget) {
        sharpest = curvature;
        kink = k;
      }
    }
    return scan.only(kink);
  }
}
