package org.litinversion.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Vectors;
import org.litinversion.kernel.WeightedData;

/**
 * The data less the known lines, and the kernel, both divided by the errors. Dense data are
 * averaged in blocks, and the kernel with them, which is exact and keeps the shape of correlated
 * noise.
 */
final class Rows {
  /** Up to this many rows are cheap enough as they are. */
  private static final int FEW = 600;

  /** A block of this many σ_I damps only frequencies that the kernel has already removed. */
  private static final double BLOCK = 0.125;

  /** More blocks for one width would hold more detail than the finest mesh. */
  private static final int MOST_BLOCKS = 400;

  /** Keeps a row on a block's edge from changing sides with the unit. */
  private static final double MARGIN = 1 + 1e-6;

  private final Kernel kernel;
  private final double[] target;
  private final double[] gaps;

  /** The weighted transform of a line of strength 1 at x. */
  private interface Kernel {
    double[] at(double x);
  }

  private Rows(Kernel kernel, double[] target, double[] gaps) {
    this.kernel = kernel;
    this.target = target;
    this.gaps = gaps;
  }

  static Rows of(Problem problem, ErrorModel errors, Units units) {
    Transform data = problem.withoutKnownLines();
    return data.hasCovariance() ? whitened(problem, units) : averaged(data, errors.errors(), units);
  }

  private static Rows whitened(Problem problem, Units units) {
    WeightedData weighted = WeightedData.of(problem);
    // A known total comes last, and is weighed elsewhere.
    int size = problem.transform().size();
    double[] gaps = new double[size];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    return new Rows(
        x -> Vectors.scaled(units.strength(), Arrays.copyOf(weighted.column(units.omega(x)), size)),
        Arrays.copyOf(weighted.target(), size),
        gaps);
  }

  private static Rows averaged(Transform data, double[] errors, Units units) {
    int[] starts = blocks(data);
    double[] position = Arrays.stream(data.sigmaR()).map(units::x).toArray();
    double[] width = new double[data.size()];
    Arrays.setAll(width, i -> data.sigmaI(i) / units.sigmaI());
    double[] weight = new double[data.size()];
    Arrays.setAll(weight, i -> units.height() / errors[i]);
    double[] target = new double[starts.length - 1];
    double[] gaps = new double[target.length];
    for (int b = 0; b < target.length; b++) {
      int first = starts[b];
      double norm = Vectors.norm(Arrays.copyOfRange(weight, first, starts[b + 1]));
      for (int i = first; i < starts[b + 1]; i++) {
        weight[i] *= weight[i] / norm;
        target[b] += weight[i] * (data.value(i) / units.height());
      }
      gaps[b] =
          b > 0 && width[first] == width[first - 1]
              ? (position[first] - position[starts[b - 1]]) / width[first]
              : Double.POSITIVE_INFINITY;
    }
    Kernel kernel =
        x -> {
          double[] column = new double[target.length];
          for (int b = 0; b < column.length; b++) {
            for (int i = starts[b]; i < starts[b + 1]; i++) {
              double offset = x - position[i];
              column[b] += weight[i] / (offset * offset + width[i] * width[i]);
            }
          }
          return column;
        };
    return new Rows(kernel, target, gaps);
  }

  /** The first row of each block, and then the number of rows. */
  private static int[] blocks(Transform data) {
    if (data.size() <= FEW) {
      return IntStream.rangeClosed(0, data.size()).toArray();
    }
    double shortest = data.range().length() / MOST_BLOCKS;
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int i = 1, first = 0; i < data.size(); i++) {
      double length = Math.max(shortest, BLOCK * data.sigmaI(i));
      if (data.sigmaI(i) != data.sigmaI(first)
          || MARGIN * (data.sigmaR(i) - data.sigmaR(first)) > length) {
        starts.add(i);
        first = i;
      }
    }
    starts.add(data.size());
    return starts.stream().mapToInt(i -> i).toArray();
  }

  double[] target() {
    return target.clone();
  }

  /** The weighted transform of a line of strength 1. */
  double[] column(double x) {
    return kernel.at(x);
  }

  /**
   * Each row's distance from the one before in σ_I; infinite where they are known to be unrelated.
   */
  double[] gaps() {
    return gaps.clone();
  }
}
