package org.litinversion.kernel.internal.spectra;

import java.util.Arrays;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;

/** G(z) = Σ w_i / (e_i − z) of a spectrum. */
public final class Resolvent {
  /** This many terms take about a minute. */
  private static final double MAX_TERMS = 1e11;

  private Resolvent() {}

  /** Refuses a sum over terms and rows that would take minutes. */
  public static void requireAffordable(int terms, int rows) {
    if ((double) terms * rows > MAX_TERMS) {
      throw new InvalidInputException(
          terms
              + " terms at each of "
              + rows
              + " values of sigma_R are too many; take a coarser grid");
    }
  }

  /** L = Im G(σ_R + iσ_I) / σ_I by the continued fraction, which serves the Lorentzian only. */
  public static Transform ofLanczos(Spectrum run, double[] sigmaR, double sigmaI) {
    requireAffordable(run.size(), sigmaR.length);
    double[] alpha = run.alphas();
    double[] beta = Arrays.copyOf(run.betas(), alpha.length);
    double[] values = new double[sigmaR.length];
    Transform zero = Transform.of(sigmaR, sigmaI, values);
    double[] real = new double[values.length];
    double[] imaginary = new double[values.length];
    // The rows are the inner loop, since their divisions need not wait for each other.
    for (int k = alpha.length - 1; k >= 0; k--) {
      // In units of σ_I, so that no square overflows.
      double coupling = (beta[k] / sigmaI) * (beta[k] / sigmaI);
      double diagonal = alpha[k];
      for (int i = 0; i < values.length; i++) {
        double x = (diagonal - sigmaR[i]) / sigmaI - coupling * real[i];
        double y = 1 + coupling * imaginary[i];
        real[i] = x / (x * x + y * y);
        imaginary[i] = y / (x * x + y * y);
      }
    }
    Arrays.setAll(values, i -> imaginary[i] / sigmaI / sigmaI * run.total());
    return zero.withValues(values);
  }
}
