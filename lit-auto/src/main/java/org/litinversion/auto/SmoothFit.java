package org.litinversion.auto;

import java.util.Locale;
import java.util.Optional;
import org.litinversion.api.InputError;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Parallel;

/**
 * The inversion of a table. log R is a Gaussian process in √(ω − threshold) whose roughness varies
 * with energy; the data choose that roughness, the order of smoothness and the model of their
 * error.
 */
final class SmoothFit {

  /** Intervals of the mesh longer than this many σ_I blur what even rough data resolve. */
  private static final double COARSE = 1.5;

  private final Problem problem;
  private final Units units;
  private final Observations data;
  private final Optional<FittedRipple> ripple;

  /** Weighs the data, and looks for the ripple of a finite basis in them. */
  SmoothFit(Problem problem, Progress progress) {
    this.problem = problem;
    units = Units.of(problem);
    data = new Observations(problem, units, progress.silent());
    ripple = new CombSearch(data, Ensemble.middlePrior(data.shape().mesh()), progress).run();
  }

  /** The size of the ripple relative to L, or 0. */
  double ripple() {
    return ripple.map(FittedRipple::size).orElse(0.0);
  }

  /** The size of the noise relative to L. */
  double noise() {
    return data.noise().error().size();
  }

  /** Whether every fit behind a solution is further from the data than this. */
  static boolean fellShort(Solution solution, double misfit) {
    return solution.scan().orElseThrow().candidates().stream()
        .allMatch(fit -> fit.misfit() > misfit);
  }

  Solution solve(Parallel parallel, Progress progress) {
    return solve(
        parallel,
        progress,
        ripple.isPresent()
            ? "the table is too rough for the lines behind it to be continued"
            : "the table shows no lines of a finite basis");
  }

  /** The same, with the reason why a smooth fit is chosen. */
  Solution solve(Parallel parallel, Progress progress, String why) {
    Basis mesh = data.shape().mesh();
    double floor = ripple.map(FittedRipple::floor).orElse(0.0);
    Ensemble ensemble =
        Ensemble.descend(
            data,
            Math.max(data.lowestLevel(), floor),
            ripple.map(FittedRipple::nuisance).orElse(new double[0][]),
            parallel,
            progress);
    Estimate estimate =
        new Estimate(problem, units, data, ensemble, ripple.map(FittedRipple::comb));

    Fit best = ensemble.best();
    Solution solution =
        Solution.of(estimate.response(), problem.covered())
            .endingAt(estimate.end())
            .withLines(estimate.lines())
            .withBand(estimate.band())
            .withScan(ensemble.choice().record("order"))
            .withInputError(
                ripple
                    .filter(found -> found.size() > data.noise().error().size())
                    .map(found -> new InputError(InputError.Kind.RIPPLE, found.size()))
                    .orElse(data.noise().error()))
            .withSetting("approach", "smooth fit", why)
            .withSetting("order", best.order(), ensemble.choice().reason())
            .withSetting(
                "noise-level",
                brief(best.stage().level()),
                reason(ensemble.stop(), floor > data.lowestLevel()))
            .withSetting(
                "features",
                Math.round(best.features()),
                "the number of independent details that the data determine");
    if (data.noise().correlation().length() > 0) {
      solution =
          solution.withSetting(
              "noise-correlation",
              brief(data.noise().correlation().length()),
              "the distance, in sigma_I, over which neighbouring rows share their errors");
    }
    if (ripple.isPresent()) {
      solution =
          solution.withSetting(
              "basis-lines",
              Math.round(Math.sqrt(mesh.reach()) / ripple.get().comb().spacing(mesh)),
              "the data hold the ripple of about this many lines; it was left out");
    }
    if (ripple.isPresent() && !ripple.get().regular()) {
      solution =
          solution.withWarning(
              "lines-smoothed",
              "between "
                  + Words.brief(problem.threshold())
                  + " and "
                  + Words.brief(problem.span().to())
                  + " the data are those of separate, unevenly spaced lines; the response is their"
                  + " average over the gaps. Give true levels as poles");
    }
    if (mesh.coarsest() > COARSE) {
      solution =
          solution.withWarning(
              "coarse-mesh",
              "the data span so many sigma_I that structure narrower than "
                  + brief(mesh.coarsest() * units.sigmaI())
                  + " is smoothed at their upper end; invert a shorter range to see it");
    }

    return solution;
  }

  private static String reason(Ensemble.Stop stop, boolean rippled) {
    return switch (stop) {
      case NOISE ->
          rippled
              ? "the part of the ripple that its model may miss"
              : "the independent part of the data's error, or the limit of double precision";
      case SETTLED -> "a lower level no longer changes the response";
      case LOST -> "no response of this kind follows the data more closely";
    };
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.2g", value);
  }
}
