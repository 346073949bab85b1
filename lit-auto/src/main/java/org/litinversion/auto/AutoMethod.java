package org.litinversion.auto;

import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Feature;
import org.litinversion.api.InputError;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Parallel;

/**
 * The default method. log R is a Gaussian process in √(ω − threshold) whose roughness varies with
 * energy; the data choose that roughness, the order of smoothness and the model of their own error.
 * It has no options, and gives a 95% band that includes the bias of the regularisation.
 */
public final class AutoMethod implements InversionMethod {
  /** The share of the work that the search for a ripple takes. */
  private static final double SEARCH = 0.35;

  /** Intervals of the mesh longer than this many σ_I blur what even rough data resolve. */
  private static final double COARSE = 1.5;

  private final Parallel parallel;

  /** Runs on the JDK's common pool. */
  public AutoMethod() {
    this(Parallel.common());
  }

  /** Runs its fits side by side on the given threads. */
  @Inject
  public AutoMethod(Parallel parallel) {
    this.parallel = parallel;
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "Bayesian inversion with adaptive smoothness and a 95% band; needs no tuning";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    options.check(this);
    Units units = Units.of(problem);
    Observations data = new Observations(problem, units, progress);
    Basis mesh = data.shape().mesh();
    Optional<FittedRipple> ripple =
        new CombSearch(data, Ensemble.middlePrior(mesh), progress.part(0, SEARCH)).run();
    double floor = ripple.map(FittedRipple::floor).orElse(0.0);
    Ensemble ensemble =
        Ensemble.descend(
            data,
            Math.max(data.lowestLevel(), floor),
            ripple.map(FittedRipple::nuisance).orElse(new double[0][]),
            parallel,
            progress.part(SEARCH, 1));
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
              "the data are those of separate, unevenly spaced lines; the response is their average"
                  + " over the gaps between them. Give true levels as poles");
    }
    if (mesh.coarsest() > COARSE) {
      solution =
          solution.withWarning(
              "coarse-mesh",
              "the data span so many sigma_I that structure narrower than "
                  + brief(mesh.coarsest() * units.sigmaI())
                  + " is smoothed at their upper end; invert a shorter range to see it");
    }
    progress.report(1);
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
