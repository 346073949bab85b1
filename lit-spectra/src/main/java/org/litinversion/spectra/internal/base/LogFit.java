package org.litinversion.spectra.internal.base;

import java.util.Arrays;
import java.util.Optional;
import org.litinversion.api.InversionException;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.linear.WeightedGram;

/** The likeliest R = exp(trend + Σ z_p shape_p), for unit normals z_p, by Gauss-Newton steps. */
final class LogFit {
  private final Model model;
  private final Point point;
  private final WeightedGram curvature;

  /** What is fitted, and to what. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Model(double[] trend, double[][] shapes, MomentRows.Whitened rows) {
    private Point at(double[] z) {
      double[] values = Vectors.combine(z, shapes);
      Arrays.setAll(values, q -> Math.exp(trend[q] + values[q]));
      double[] residual = rows.values().clone();
      Vectors.addScaled(residual, -1, Vectors.project(rows.kernel(), values));
      return new Point(z, values, residual, Vectors.dot(residual, residual) + Vectors.dot(z, z));
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(double[] z, double[] values, double[] residual, double cost) {}

  private LogFit(Model model, Point point, WeightedGram curvature) {
    this.model = model;
    this.point = point;
    this.curvature = curvature;
  }

  static LogFit of(Model model, double[] start) {
    double[] ones = new double[MomentRows.COUNT];
    Arrays.fill(ones, 1);
    // The kernel by nodes, so that the Jacobian's rows are sums of whole vectors.
    double[][] columns = new double[MomentRows.NODES][MomentRows.COUNT];
    for (int j = 0; j < MomentRows.COUNT; j++) {
      for (int q = 0; q < MomentRows.NODES; q++) {
        columns[q][j] = model.rows.kernel()[j][q];
      }
    }
    Point point = model.at(start);
    for (int count = 0; ; count++) {
      double[][] jacobian = jacobian(model.shapes, point.values, columns);
      WeightedGram curvature =
          WeightedGram.of(jacobian, ones, 1)
              .orElseThrow(() -> new InversionException("no smooth fit follows this spectrum"));
      double[] slope = Vectors.project(jacobian, point.residual);
      Vectors.addScaled(slope, -1, point.z);
      // A fit that takes more steps than there are moments is far from the data, and has no weight.
      Optional<Point> next =
          count < MomentRows.COUNT
              ? downhill(model, point, slope, curvature.solve(slope))
              : Optional.empty();
      if (next.isEmpty()) {
        return new LogFit(model, point, curvature);
      }
      point = next.get();
    }
  }

  private static double[][] jacobian(double[][] shapes, double[] values, double[][] columns) {
    double[][] rows = new double[shapes.length][];
    double[] change = new double[values.length];
    for (int p = 0; p < rows.length; p++) {
      for (int q = 0; q < change.length; q++) {
        change[q] = values[q] * shapes[p][q];
      }
      rows[p] = Vectors.combine(change, columns);
    }
    return rows;
  }

  /** Halves a step until it helps. */
  private static Optional<Point> downhill(Model model, Point from, double[] slope, double[] step) {
    // A negligible share of a standard deviation changes χ² by its square.
    double least = Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
    for (double share = 1; share * Vectors.dot(slope, step) > least; share /= 2) {
      double[] z = from.z.clone();
      Vectors.addScaled(z, share, step);
      Point next = model.at(z);
      if (next.cost < from.cost) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  double[] coefficients() {
    return point.z;
  }

  /** R at the nodes. */
  double[] values() {
    return point.values;
  }

  /** In Laplace's approximation. */
  double logEvidence() {
    return -(point.cost + curvature.logDeterminant(1)) / 2 - model.rows.logVolume();
  }

  /** The covariance of ln R at the nodes. A fit that misses its data is widened by χ² per row. */
  double[][] covariance() {
    double excess = point.cost / MomentRows.COUNT;
    double[][] spread = new double[model.shapes.length][];
    for (int p = 0; p < spread.length; p++) {
      double[] unit = new double[spread.length];
      unit[p] = excess;
      spread[p] = Vectors.combine(curvature.solve(unit), model.shapes);
    }
    double[][] rows = new double[MomentRows.NODES][];
    double[] here = new double[spread.length];
    for (int q = 0; q < rows.length; q++) {
      for (int p = 0; p < here.length; p++) {
        here[p] = model.shapes[p][q];
      }
      rows[q] = Vectors.combine(here, spread);
    }
    return rows;
  }
}
