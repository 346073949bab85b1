package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;

/**
 * The tridiagonal matrix of a Lanczos run that started from the normalised source state. Its
 * transform is L = Im ⟨0|(H − σ_R − iσ_I)⁻¹|0⟩ / σ_I, and its total strength is 1.
 */
public final class Lanczos {
  private final double[] alpha;
  private final double[] beta;

  private Lanczos(double[] alpha, double[] beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  /** The matrix with the diagonal α, where β_i couples rows i and i + 1. A last β is not used. */
  public static Lanczos of(double[] alpha, double[] beta) {
    if (alpha.length == 0 || beta.length < alpha.length - 1 || beta.length > alpha.length) {
      throw new InvalidInputException(
          alpha.length + " alphas and " + beta.length + " betas make no tridiagonal matrix");
    }
    if (!Double.isFinite(Vectors.largest(alpha) + Vectors.largest(beta))) {
      throw new InvalidInputException("the Lanczos coefficients must be finite");
    }
    double[] couplings = Arrays.copyOf(beta, alpha.length);
    couplings[alpha.length - 1] = 0;
    return new Lanczos(alpha.clone(), couplings);
  }

  /** The number of steps. */
  public int size() {
    return alpha.length;
  }

  /** The matrix after fewer steps. */
  public Lanczos first(int steps) {
    if (steps < 1 || steps > size()) {
      throw new InvalidInputException("there are 1 to " + size() + " steps, not " + steps);
    }
    return of(Arrays.copyOf(alpha, steps), Arrays.copyOf(beta, steps));
  }

  /** The transform, by the continued fraction. */
  public Transform transform(double[] sigmaR, double sigmaI) {
    Lorentz.requireAffordable(size(), sigmaR.length);
    double[] values = new double[sigmaR.length];
    Transform zero = Transform.of(sigmaR, sigmaI, values);
    for (int i = 0; i < values.length; i++) {
      // In units of σ_I, so that no square overflows.
      double real = 0;
      double imaginary = 0;
      for (int k = alpha.length - 1; k >= 0; k--) {
        double coupling = (beta[k] / sigmaI) * (beta[k] / sigmaI);
        double x = (alpha[k] - sigmaR[i]) / sigmaI - coupling * real;
        double y = 1 + coupling * imaginary;
        real = x / (x * x + y * y);
        imaginary = y / (x * x + y * y);
      }
      values[i] = imaginary / sigmaI / sigmaI;
    }
    return zero.withValues(values);
  }

  /** The eigenvalues and their strengths, by ascending energy. The cost grows as the size cubed. */
  public List<Line> lines() {
    Eigensystem system = Eigensystem.tridiagonal(alpha, beta);
    return Arrays.stream(system.order())
        .mapToObj(k -> Line.of(system.values[k], Math.pow(system.vectors[k][0], 2)))
        .toList();
  }
}
