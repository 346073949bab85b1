package org.litinversion.auto;

import java.util.Locale;
import org.litinversion.api.Band;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Ensemble;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.inference.ProjectedData;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.data.Rows;

/**
 * The inversion of rows of any kind. log R is a Gaussian process in √(ω − threshold) whose
 * roughness varies with energy; the data choose that roughness and the order of smoothness.
 */
final class SmoothFit {
  /** Intervals of the mesh longer than this many resolutions blur what even rough data resolve. */
  private static final double COARSE = 1.5;

  /** Even lines leave a ripple of this share of L once they are 1.3 σ_I apart. */
  private static final double SEPARATE = 0.01;

  private final Problem problem;
  private final Units units;
  private final ProjectedData data;
  private final Ensemble ensemble;
  private final Estimate estimate;

  private SmoothFit(
      Problem problem, Units units, ProjectedData data, Ensemble ensemble, Estimate estimate) {
    this.problem = problem;
    this.units = units;
    this.data = data;
    this.ensemble = ensemble;
    this.estimate = estimate;
  }

  static SmoothFit of(Problem problem, Parallel parallel, Progress progress) {
    Units units = Units.of(problem);
    ProjectedData data = ProjectedData.of(problem, units, progress.silent());
    Ensemble ensemble = Ensemble.of(data, parallel, progress);
    return new SmoothFit(
        problem, units, data, ensemble, Estimate.of(problem, units, data, ensemble));
  }

  /** The residual of the best fit, relative to the data. */
  double misfit() {
    return ensemble.best().misfit();
  }

  /** The effective number of parameters of the best fit. */
  double features() {
    return ensemble.best().features();
  }

  /** The solution, with the reason why a smooth fit is chosen. */
  Solution solution(String why) {
    Fit best = ensemble.best();
    Rows errors = Rows.of(problem);
    Solution solution =
        Solution.of(estimate.response(), problem.covered())
            .endingAt(estimate.end())
            .withLines(estimate.lines())
            .withBand(estimate.band())
            .withScan(ensemble.choice().record("order"))
            .withInputError(ErrorModel.of(problem).summary())
            .withSetting("approach", "smooth fit", why)
            .withSetting("order", best.order(), ensemble.choice().reason())
            .withSetting("noise-level", brief(best.level()), reason(errors.ripple().size() > 0))
            .withSetting(
                "features",
                Math.round(best.features()),
                "the number of independent details that the data determine");
    double correlation = errors.correlationLength();
    if (correlation > 0) {
      solution =
          solution.withSetting(
              "noise-correlation",
              brief(correlation),
              "the distance, in sigma_I, over which neighbouring rows share their errors");
    }
    if (errors.ripple().size() > SEPARATE) {
      solution =
          solution.withWarning(
              "lines-smoothed",
              "between "
                  + Words.brief(problem.threshold())
                  + " and "
                  + Words.brief(problem.span().to())
                  + " the data are those of separate lines; the response is their average over the"
                  + " gaps. Give true levels as poles");
    }
    if (ensemble.opening().isPresent()) {
      solution =
          solution.withSetting(
              "further-threshold",
              units.omega(ensemble.opening().get().position(best.coefficients())),
              "the data are far more likely if a further channel opens there");
    }
    double coarsest = data.model().basis().coarsest() * units.length();
    return coarsest <= COARSE * units.scales().typical()
        ? solution
        : solution.withWarning(
            "coarse-mesh",
            "the data span so many times "
                + Terms.resolution(problem.data())
                + " that structure narrower than "
                + brief(coarsest)
                + " is smoothed at their upper end; invert a shorter range to see it");
  }

  private String reason(boolean rippled) {
    return switch (ensemble.stop()) {
      case NOISE ->
          rippled
              ? "the ripple, counted as noise"
              : "the independent part of the data's error, or the limit of double precision";
      case CONVERGED -> "a lower level no longer changes the response";
      case MISFIT -> "no response of this kind follows the data more closely";
    };
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.2g", value);
  }
}
