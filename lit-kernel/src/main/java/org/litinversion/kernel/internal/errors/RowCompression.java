package org.litinversion.kernel.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Replaces densely sampled data by few rows with the same least-squares information. On a panel
 * 2σ_I wide every transform is a polynomial to rounding, so the Gauss rule of the rows' weights
 * gives new rows that stay independent of each other. The cost is linear in the number of rows. The
 * number of nodes suits any kernel that is as smooth as the Lorentzian.
 */
public final class RowCompression {
  private RowCompression() {}

  /** At most about 17 rows for each σ_I of range, from data with independent errors. */
  public static Transform of(Transform data) {
    if (data.hasCovariance() || data.errors().isEmpty()) {
      throw new InvalidInputException("only data with independent errors can be compressed");
    }
    return Transform.join(data.byWidth().stream().map(RowCompression::oneWidth).toList());
  }

  /** The mean distance of the rows that are left. Closer ones tell nothing more of a transform. */
  public static double closest(double sigmaI) {
    return 2 * sigmaI / LineSeries.terms(1);
  }

  private static Transform oneWidth(Transform data) {
    double[] errors = data.errors().orElseThrow();
    List<double[]> rows = new ArrayList<>();
    for (int from = 0, to = 0; from < data.size(); from = to) {
      // The margin keeps a row on the panel's edge from changing sides with the unit.
      double edge = data.sigmaR(from) + (2 + Envelope.MARGIN) * data.sigmaI();
      while (to < data.size() && data.sigmaR(to) <= edge) {
        to++;
      }
      if (to - from > LineSeries.terms(1)) {
        gaussRows(data, errors, from, to, rows);
      } else {
        for (int i = from; i < to; i++) {
          rows.add(new double[] {data.sigmaR(i), data.value(i), errors[i]});
        }
      }
    }
    IntFunction<double[]> column = k -> rows.stream().mapToDouble(row -> row[k]).toArray();
    return Transform.of(column.apply(0), data.sigmaI(), column.apply(1))
        .withErrors(column.apply(2))
        .withKernel(data.kernel());
  }

  private static void gaussRows(
      Transform data, double[] errors, int from, int to, List<double[]> rows) {
    double start = data.sigmaR(from);
    double length = data.sigmaR(to - 1) - start;
    double[] x =
        IntStream.range(from, to).mapToDouble(i -> (data.sigmaR(i) - start) / length).toArray();
    double[] weights =
        IntStream.range(from, to).mapToDouble(i -> errors[from] / errors[i]).toArray();
    double[] target =
        IntStream.range(from, to).mapToDouble(i -> weights[i - from] * data.value(i)).toArray();
    double norm = Vectors.norm(weights);

    // Lanczos on diag(x) gives the polynomials that are orthogonal under the weights.
    LanczosRun run = LanczosRun.of(x, weights, LineSeries.terms(1));
    Eigensystem rule = Eigensystem.tridiagonal(run.alphas, run.betas);
    double[] series = Vectors.project(run.vectors, target);
    for (int k : rule.order()) {
      double weight = norm * rule.vectors[k][0];
      rows.add(
          new double[] {
            start + length * rule.values[k],
            Vectors.dot(rule.vectors[k], series) / weight,
            errors[from] / Math.abs(weight)
          });
    }
  }
}
