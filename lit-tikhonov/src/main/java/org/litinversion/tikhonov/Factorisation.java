package org.litinversion.tikhonov;

import java.util.Arrays;
import org.litinversion.api.InvalidInputException;
import org.litinversion.kernel.SingularSystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Modes y in which |A c − b|² + λ² |D c|² is Σ_k (s_k y_k − β_k)² + λ² y_k², for every λ and b. D
 * takes second differences of the splines' coefficients. Each pole adds one mode with no penalty.
 * The largest s_k is 1. Immutable.
 */
final class Factorisation {
  /** Poles whose transforms differ by less than this share cannot be given separate strengths. */
  private static final double DISTINCT = 1e-10;

  /**
   * Data in the modes.
   *
   * @param beta β_k
   * @param unreachable the norm of what no mode fits
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Projection(double[] beta, double unreachable) {}

  private final int splines;
  private final int rows;
  private final SingularSystem system;

  /** An orthonormal basis of the poles' columns. */
  private final double[][] poleSpace;

  /** The splines' coefficients and then the poles' strengths, each by mode. */
  private final double[][] unknowns;

  private Factorisation(
      int splines, int rows, SingularSystem system, double[][] poleSpace, double[][] unknowns) {
    this.splines = splines;
    this.rows = rows;
    this.system = system;
    this.poleSpace = poleSpace;
    this.unknowns = unknowns;
  }

  static Factorisation of(double[][] splineColumns, double[][] poleColumns) {
    int splines = splineColumns.length;
    int poles = poleColumns.length;
    // Rows of zeros make the decomposition complete when there are fewer data than splines.
    int rows = Math.max(splines, splineColumns[0].length);
    double[][] poleSpace = new double[poles][];
    double[][] poleStrengths = new double[poles][];
    if (poles > 0) {
      SingularSystem lines = SingularSystem.of(padded(poleColumns, rows));
      if (lines.size() < poles || lines.value(poles - 1) < DISTINCT * lines.value(0)) {
        throw new InvalidInputException("the data cannot tell the poles apart; merge them");
      }
      for (int k = 0; k < poles; k++) {
        double[] unit = new double[poles];
        unit[k] = 1;
        poleSpace[k] = lines.combineLeft(unit);
        poleStrengths[k] = Vectors.scaled(1 / lines.value(k), lines.right(k));
      }
    }

    // A D⁻¹, less what the poles can imitate.
    double[][] standard = padded(splineColumns, rows);
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 1; j < splines; j++) {
        Vectors.addScaled(standard[j], 1, standard[j - 1]);
      }
    }
    double[][] imitated =
        Arrays.stream(standard)
            .map(column -> removePoles(column, poleSpace))
            .toArray(double[][]::new);
    SingularSystem system = SingularSystem.of(standard);

    double[][] unknowns = new double[splines + poles][splines + poles];
    for (int k = 0; k < splines; k++) {
      double[] differences = Vectors.scaled(1 / system.value(0), system.right(k));
      setMode(unknowns, k, 0, integrateTwice(differences));
      if (poles > 0) {
        double[] shared = Vectors.combine(differences, imitated);
        setMode(unknowns, k, splines, Vectors.scaled(-1, Vectors.combine(shared, poleStrengths)));
      }
    }
    for (int k = 0; k < poles; k++) {
      setMode(unknowns, splines + k, splines, poleStrengths[k]);
    }
    return new Factorisation(splines, rows, system, poleSpace, unknowns);
  }

  private static double[][] padded(double[][] columns, int rows) {
    return Arrays.stream(columns).map(c -> Arrays.copyOf(c, rows)).toArray(double[][]::new);
  }

  /** Takes the poles' share out of a vector, and returns it. */
  private static double[] removePoles(double[] vector, double[][] poleSpace) {
    double[] shares = Vectors.project(poleSpace, vector);
    for (int k = 0; k < shares.length; k++) {
      Vectors.addScaled(vector, -shares[k], poleSpace[k]);
    }
    return shares;
  }

  /** D⁻¹. Coefficients beyond the last spline count as zero, which makes D invertible. */
  private static double[] integrateTwice(double[] differences) {
    double[] sums = differences.clone();
    for (int pass = 0; pass < 2; pass++) {
      for (int j = sums.length - 2; j >= 0; j--) {
        sums[j] += sums[j + 1];
      }
    }
    return sums;
  }

  private static void setMode(double[][] unknowns, int mode, int first, double[] values) {
    for (int j = 0; j < values.length; j++) {
      unknowns[first + j][mode] = values[j];
    }
  }

  /** The number of modes, which is also that of the unknowns. */
  int size() {
    return unknowns.length;
  }

  /** s_k. */
  double value(int mode) {
    return penalised(mode) ? system.value(mode) / system.value(0) : 1;
  }

  boolean penalised(int mode) {
    return mode < splines;
  }

  /** What a unit of a mode adds to an unknown. */
  double share(int unknown, int mode) {
    return unknowns[unknown][mode];
  }

  /** The splines' coefficients and then the poles' strengths. */
  double[] unknowns(double[] modes) {
    return Vectors.project(unknowns, modes);
  }

  Projection project(double[] target) {
    double[] rest = Arrays.copyOf(target, rows);
    double[] ofPoles = removePoles(rest, poleSpace);
    double[] ofSplines = system.project(rest);
    Vectors.addScaled(rest, -1, system.combineLeft(ofSplines));
    double[] beta = Arrays.copyOf(ofSplines, size());
    System.arraycopy(ofPoles, 0, beta, splines, ofPoles.length);
    return new Projection(beta, Vectors.norm(rest));
  }
}
