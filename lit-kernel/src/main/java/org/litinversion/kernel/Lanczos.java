package org.litinversion.kernel;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;

/**
 * The tridiagonal matrix of a Lanczos run that started from the normalised source state.
 *
 * @deprecated Use {@link Spectrum#ofLanczos}, which also holds the norm, with {@link
 *     Lorentz#ofSpectrum}.
 */
@Deprecated(since = "1.1.0")
public final class Lanczos {
  private final Spectrum run;

  private Lanczos(Spectrum run) {
    this.run = run;
  }

  /** The matrix with the diagonal α, where β_i couples rows i and i + 1. A last β is not used. */
  public static Lanczos of(double[] alpha, double[] beta) {
    return new Lanczos(Spectrum.ofLanczos(alpha, beta));
  }

  /** The number of steps. */
  public int size() {
    return run.size();
  }

  /** The matrix after fewer steps. */
  public Lanczos first(int steps) {
    return new Lanczos(run.firstSteps(steps));
  }

  /** The transform, with a total strength of 1. */
  public Transform transform(double[] sigmaR, double sigmaI) {
    return Lorentz.ofSpectrum(run, sigmaR, sigmaI);
  }

  /** The eigenvalues and their strengths, by ascending energy. */
  public List<Line> lines() {
    return run.lines();
  }
}
