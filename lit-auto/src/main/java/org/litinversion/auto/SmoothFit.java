package org.litinversion.auto;

import java.util.Locale;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Ensemble;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.inference.ProjectedData;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.errors.DataErrors;

/**
 * The inversion of a table. log R is a Gaussian process in √(ω − threshold) whose roughness varies
 * with energy; the data choose that roughness and the order of smoothness.
 */
final class SmoothFit {
  /** Intervals of the mesh longer than this many σ_I blur what even rough data resolve. */
  private static final double COARSE = 1.5;

  /** Even lines leave a ripple of this share of L once they are 1.3 σ_I apart. */
  private static final double SEPARATE = 0.01;

  private final Problem problem;
  private final Units units;
  private final ProjectedData data;
  private final Ensemble ensemble;

  private SmoothFit(Problem problem, Units units, ProjectedData data, Ensemble ensemble) {
    this.problem = problem;
    this.units = units;
    this.data = data;
    this.ensemble = ensemble;
  }

  static SmoothFit of(Problem problem, Parallel parallel, Progress progress) {
    Units units = Units.of(problem);
    ProjectedData data = new ProjectedData(problem, units, progress.silent());
    return new SmoothFit(problem, units, data, Ensemble.of(data, parallel, progress));
  }

  /** The residual of the best fit, relative to the data. */
  double misfit() {
    return ensemble.best().misfit();
  }

  /** The solution, with the reason why a smooth fit is chosen. */
  Solution solution(String why) {
    Estimate estimate = new Estimate(problem, units, data, ensemble);
    Fit best = ensemble.best();
    DataErrors errors = DataErrors.of(problem);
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
    double correlation = errors.noises().get(0).length();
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
    double coarsest = data.model().basis().coarsest();
    return coarsest <= COARSE
        ? solution
        : solution.withWarning(
            "coarse-mesh",
            "the data span so many sigma_I that structure narrower than "
                + brief(coarsest * units.sigmaI())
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
