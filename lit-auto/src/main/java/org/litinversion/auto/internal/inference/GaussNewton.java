package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import org.litinversion.auto.internal.model.MaternPrior;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * One Gauss-Newton step toward the least χ² + |z|², where z are the prior's unit normal parameters.
 * Precise data make a curved valley, so chord iterations bend the step along it.
 */
public final class GaussNewton {
  private final Equations equations;

  /** Parameters, and how well they do. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Trial(double[] parameters, double[] coefficients, double[] residual, double loss) {}

  /** Where a step ends, with the posterior of the model as linearised where it began. */
  public record Outcome(Trial end, Posterior posterior, boolean near) {}

  /** For any equations. */
  public GaussNewton(Equations equations) {
    this.equations = equations;
  }

  GaussNewton(MaternPrior prior, double[] sizes, ForwardModel forward) {
    this(new OfSplines(prior, sizes, forward));
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record OfSplines(MaternPrior prior, double[] sizes, ForwardModel forward)
      implements Equations {
    @Override
    public int size() {
      return prior.order() + forward.size();
    }

    @Override
    public double[] coefficients(double[] parameters) {
      return prior.coefficients(parameters, sizes);
    }

    @Override
    public double[] residual(double[] coefficients) {
      return forward.residual(coefficients);
    }

    @Override
    public double[][] jacobian(double[] coefficients) {
      double[][] jacobian = forward.jacobian(coefficients);
      Arrays.setAll(jacobian, i -> prior.pullBack(jacobian[i], sizes));
      return jacobian;
    }
  }

  /** Steps from some parameters; missing ones are zero. */
  public Outcome step(double[] parameters) {
    Trial start = trial(Arrays.copyOf(parameters, equations.size()));
    double[][] jacobian = equations.jacobian(start.coefficients);
    Posterior posterior = Posterior.of(jacobian);
    double[] step = posterior.mean(posterior.standardise(start.residual, start.parameters));
    Vectors.addScaled(step, -1, start.parameters);
    for (int cuts = 0; cuts < Conventions.STEPS; cuts++) {
      Trial end = along(start, step, jacobian, posterior);
      if (end.loss <= start.loss + tolerance()) {
        // If next to nothing is left of the step, it began far from the optimum.
        return new Outcome(end, posterior, Math.pow(3, -cuts) > Conventions.NEGLIGIBLE);
      }
      step = Vectors.scaled(1.0 / 3, step);
    }
    return new Outcome(start, posterior, false);
  }

  /** The change of χ² that a negligible share of a standard deviation makes. */
  private static double tolerance() {
    return Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
  }

  private Trial trial(double[] parameters) {
    double[] coefficients = equations.coefficients(parameters);
    double[] residual = equations.residual(coefficients);
    return new Trial(
        parameters,
        coefficients,
        residual,
        Vectors.dot(residual, residual) + Vectors.dot(parameters, parameters));
  }

  /** The end of a step, corrected toward the residual that the linear model promised. */
  private Trial along(Trial start, double[] step, double[][] jacobian, Posterior posterior) {
    double[] promised = start.residual.clone();
    Vectors.addScaled(promised, -1, Vectors.project(jacobian, step));
    double[] end = start.parameters.clone();
    Vectors.addScaled(end, 1, step);
    Trial trial = trial(end);
    for (int k = 1; k < Conventions.STEPS; k++) {
      double[] excess = trial.residual.clone();
      Vectors.addScaled(excess, -1, promised);
      double[] corrected = posterior.mean(posterior.standardise(excess));
      Vectors.addScaled(corrected, 1, trial.parameters);
      Trial next = trial(corrected);
      if (!(next.loss < trial.loss - tolerance())) {
        break;
      }
      trial = next;
    }
    return trial;
  }
}
