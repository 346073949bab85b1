package org.litinversion.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.internal.linear.Vectors;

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

  private final int[] starts;
  private final double[] position;
  private final double[] width;
  private final double[] weight;
  private final double height;
  private final double[] target;

  Rows(Transform data, double[] errors, Units units) {
    starts = blocks(data);
    position = Arrays.stream(data.sigmaR()).map(units::x).toArray();
    width =
        IntStream.range(0, data.size()).mapToDouble(i -> data.sigmaI(i) / units.sigmaI()).toArray();
    height = units.height();
    weight = Arrays.stream(errors).map(error -> height / error).toArray();
    for (int b = 0; b < size(); b++) {
      double norm = Vectors.norm(Arrays.copyOfRange(weight, starts[b], starts[b + 1]));
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        weight[i] *= weight[i] / norm;
      }
    }
    target = weigh(data.values());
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

  int size() {
    return starts.length - 1;
  }

  double[] target() {
    return target.clone();
  }

  /** Treats values at the original rows, in the units of L, as the data were treated. */
  double[] weigh(double[] values) {
    double[] weighted = new double[size()];
    for (int b = 0; b < weighted.length; b++) {
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        weighted[b] += weight[i] * (values[i] / height);
      }
    }
    return weighted;
  }

  /** The weighted transform of a line of strength 1. */
  double[] column(double x) {
    double[] column = new double[size()];
    for (int b = 0; b < column.length; b++) {
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        column[b] += weight[i] * Lorentzian.at(x, position[i], width[i]);
      }
    }
    return column;
  }

  /**
   * Each row's distance from the one before in σ_I; infinite where they are known to be unrelated.
   */
  double[] gaps() {
    double[] gaps = new double[size()];
    for (int b = 0; b < gaps.length; b++) {
      int first = starts[b];
      gaps[b] =
          b > 0 && width[first] == width[first - 1]
              ? (position[first] - position[starts[b - 1]]) / width[first]
              : Double.POSITIVE_INFINITY;
    }
    return gaps;
  }
}
