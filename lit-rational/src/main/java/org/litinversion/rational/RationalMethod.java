package org.litinversion.rational;

import jakarta.inject.Inject;
import java.util.Set;
import org.litinversion.api.Feature;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Kernel;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.spectra.internal.continuation.Continuation;
import org.litinversion.spectra.internal.lines.TableLines;

/**
 * Continues the resolvent G(z) = Σ w_i/(e_i − z) to the real axis, where R = Im G/π. In k = √(z −
 * threshold) it fits G on 27 contours with the AAA algorithm (Nakatsukasa, Sète and Trefethen, SIAM
 * J. Sci. Comput. 40, A1494, 2018), and averages the fits that confirm each other. Poles that they
 * share are resonances. A table is first turned into lines that have it as their transform.
 */
public final class RationalMethod implements InversionMethod {
  /** The share of the work that finding a table's lines takes. */
  private static final double LINES = 0.4;

  private final Parallel parallel;

  /** Runs on the JDK's common pool. */
  public RationalMethod() {
    this(Parallel.common());
  }

  @Inject
  RationalMethod(Parallel parallel) {
    this.parallel = parallel;
  }

  @Override
  public String name() {
    return "rational";
  }

  @Override
  public String summary() {
    return "Rational continuation of a spectrum or a precise table, with resonances and a band";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  /** The search for lines needs a kernel that sees all energies, as those of a resolvent do. */
  @Override
  public boolean takes(Kernel kernel) {
    return KernelShape.isOfAResolvent(kernel);
  }

  @Override
  public boolean usesSpectrum() {
    return true;
  }

  @Override
  public Solution invert(Problem problem, Options options, Progress progress) {
    options.check(this);
    Continuation continuation = Continuation.rational(problem, parallel);
    return problem.spectrum().isPresent()
        ? continuation.of(problem.spectrum().get(), progress)
        : continuation.of(TableLines.of(problem, progress.part(0, LINES)), progress.part(LINES, 1));
  }
}
