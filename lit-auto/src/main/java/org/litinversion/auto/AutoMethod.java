package org.litinversion.auto;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.litinversion.api.Feature;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.auto.internal.moments.MomentFit;
import org.litinversion.kernel.Parallel;
import org.litinversion.spectra.internal.continuation.Candidate;
import org.litinversion.spectra.internal.continuation.Continuation;
import org.litinversion.spectra.internal.continuation.Measure;

/**
 * The default method. It has no options, and gives a 95% band that includes its bias. A spectrum,
 * or the precise table of one, is continued to the real axis by rational and smooth fits that
 * confirm each other. Any other table gets a Bayesian fit whose smoothness varies with energy.
 */
public final class AutoMethod implements InversionMethod {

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
    return "Continues a spectrum, or fits a table smoothly; a 95% band and no tuning";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  @Override
  public boolean takes(Kernel kernel) {
    return true;
  }

  @Override
  public boolean usesSpectrum() {
    return true;
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    options.check(this);
    Continuation continuation =
        new Continuation(problem, measure -> smoothFits(problem, measure, progress), parallel);
    Solution solution =
        problem.spectrum().isPresent()
            ? continuation.of(problem.spectrum().get(), progress)
            : new TableFit(problem, continuation, parallel).solve(progress);
    progress.report(1);
    return solution;
  }

  private List<List<Candidate>> smoothFits(Problem problem, Measure measure, Progress progress) {
    return problem.signed()
        ? List.of()
        : parallel.map(
            MomentFit.FAMILIES,
            progress.silent(),
            k -> MomentFit.family(k, measure, problem.thresholdExponent()));
  }
}
