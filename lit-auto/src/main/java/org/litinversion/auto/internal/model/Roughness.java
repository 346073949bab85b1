package org.litinversion.auto.internal.model;

import java.util.Arrays;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The local size of the noise that drives a {@link MaternPrior}. Its logarithm is a random walk
 * along the mesh, so a narrow peak or a cusp buys freedom where it lies and leaves the rest smooth.
 * Immutable.
 */
public final class Roughness {

  /** A size changes at most twofold in one update, within which the fit stays nearly linear. */
  private static final double LONGEST_STEP = 0.7;

  private final double[] logs;
  private final double coupling;

  private Roughness(double[] logs, double coupling) {
    this.logs = logs;
    this.coupling = coupling;
  }

  /** The mean of the walk for a prior of some order. A higher derivative varies more in size. */
  public static Roughness even(SplineBasis mesh, int order) {
    double spread = Constants.ROUGHNESS_VARIATION * (order - 0.5);
    return new Roughness(new double[mesh.size()], 1 / (spread * spread * mesh.step()));
  }

  public double[] sizes() {
    double[] sizes = new double[logs.length];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = Math.exp(logs[k]);
    }
    return sizes;
  }

  /**
   * One Newton step toward the largest evidence, whose gradient is used − determined.
   *
   * @param used the square of each spline's fitted parameter
   * @param determined the share of its prior variance that the data remove
   */
  public Roughness updated(double[] used, double[] determined) {
    double[] step = Vectors.scaled(-1, pull());
    double[] curvature = determined.clone();
    for (int k = 0; k < step.length; k++) {
      step[k] += used[k] - determined[k];
      curvature[k] += used[k];
    }
    double[] pivots = pivots(curvature);
    for (int k = 1; k < step.length; k++) {
      step[k] += coupling * step[k - 1] / pivots[k - 1];
    }
    double[] next = new double[logs.length];
    double above = 0;
    for (int k = step.length - 1; k >= 0; k--) {
      above = (step[k] + coupling * above) / pivots[k];
      next[k] = logs[k] + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, above));
    }
    return new Roughness(next, coupling);
  }

  /** What these sizes cost in log evidence: their improbability, and the freedom to choose them. */
  public double cost(double[] determined) {
    double[] after = pivots(determined);
    double[] before = pivots(new double[logs.length]);
    double twice = Vectors.dot(logs, pull());
    for (int k = 0; k < logs.length; k++) {
      twice += Math.log(after[k] / before[k]);
    }
    return twice / 2;
  }

  /** The walk's tridiagonal precision matrix times the logarithms. */
  private double[] pull() {
    double[] pull = Vectors.scaled(anchor(), logs);
    for (int k = 1; k < logs.length; k++) {
      double tension = coupling * (logs[k] - logs[k - 1]);
      pull[k] += tension;
      pull[k - 1] -= tension;
    }
    return pull;
  }

  /** The pivots of that matrix with an addition to its diagonal. */
  private double[] pivots(double[] addition) {
    double[] pivots = Arrays.copyOf(addition, logs.length);
    for (int k = 0; k < pivots.length; k++) {
      pivots[k] += anchor() + (k == 0 || k == pivots.length - 1 ? coupling : 2 * coupling);
      if (k > 0) {
        pivots[k] -= coupling * coupling / pivots[k - 1];
      }
    }
    return pivots;
  }

  private double anchor() {
    return 1 / (Math.pow(Constants.SIZE_SPREAD, 2) * logs.length);
  }
}
