package org.litinversion.auto.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.RealRows;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The data less the known lines, and the kernel, both turned into rows with independent errors of
 * size 1. Dense data are then averaged in blocks, and the kernel with them, which is exact.
 */
final class WhitenedRows {
  /** Up to this many rows are cheap enough as they are. */
  private static final int FEW = 600;

  /** A block of this many σ_I damps only frequencies that the kernel has already removed. */
  private static final double BLOCK = 0.125;

  /** More blocks for one width would hold more detail than the finest mesh. */
  private static final int MOST_BLOCKS = 400;

  /** Keeps a row on a block's edge from changing sides with the unit. */
  private static final double MARGIN = 1 + 1e-6;

  private final int[] starts;
  private final Transform data;
  private final Units units;
  private final Optional<RealRows> real;
  private final double[] weight;
  private final double[] kept;
  private final double[] shares;
  private final double height;
  private final double[] target;

  WhitenedRows(Problem problem, Units units) {
    this.units = units;
    data = problem.withoutKnownLines();
    DataErrors found = DataErrors.of(problem);
    double[] errors = ErrorModel.of(problem).errors();
    kept = found.correlations();
    addRipple(problem.transform(), found.ripple(), errors);
    starts = blocks(data);
    double[] coherent = errors.clone();
    Arrays.setAll(coherent, i -> errors[i] * Math.sqrt((1 + kept[i]) / (1 - kept[i])));
    real = RealRows.of(problem, coherent);
    height = units.height();
    weight = Arrays.stream(errors).map(error -> height / error).toArray();

    shares = new double[weight.length];
    for (int b = 0; b < starts.length - 1; b++) {
      double norm = Vectors.norm(Arrays.copyOfRange(weight, starts[b], starts[b + 1]));
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        shares[i] = weight[i] / norm / Math.sqrt(1 - kept[i] * kept[i]);
      }
    }
    double[] imaginary = weigh(data.values());
    target = real.map(more -> more.appendTarget(imaginary)).orElse(imaginary);
  }

  /** A ripple is coherent, so it takes more white noise to hide it the denser the rows are. */
  private void addRipple(Transform data, Ripple ripple, double[] errors) {
    double[] sizes = ripple.sizes();
    double[] envelope = ErrorModel.envelope(data);
    double share =
        Constants.RIPPLE_AS_NOISE
            * Math.sqrt(ripple.size() * sizes.length * data.sigmaI() / data.range().length());
    for (int i = 0; i < sizes.length; i++) {
      // Lines also make slow errors where their ripple is faint, so its overall size counts too.
      errors[i] =
          Math.hypot(
              errors[i] * Math.sqrt((1 + kept[i]) / (1 - kept[i])),
              share * Math.sqrt(sizes[i]) * envelope[i]);
      kept[i] = 0;
    }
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
      // Whitening treats the first row of a width unlike the others, so it stays alone.
      boolean alone = first == 0 || data.sigmaI(first) != data.sigmaI(first - 1);
      if (alone
          || data.sigmaI(i) != data.sigmaI(first)
          || MARGIN * (data.sigmaR(i) - data.sigmaR(first)) > length) {
        starts.add(i);
        first = i;
      }
    }
    starts.add(data.size());
    return starts.stream().mapToInt(i -> i).toArray();
  }

  int size() {
    return target.length;
  }

  double[] target() {
    return target.clone();
  }

  /** Treats values at the original rows, in the units of L, as the data were treated. */
  double[] weigh(double[] values) {
    return whiten(Vectors.scaled(1 / height, values));
  }

  /** The weighted transform of a line of strength 1. */
  double[] column(double x) {
    double omega = units.omega(x);
    double[] column =
        whiten(Vectors.scaled(units.strength() / height, KernelShape.column(data, omega)));
    return real.isPresent() ? real.get().appendLine(column, omega, units.strength()) : column;
  }

  private double[] whiten(double[] values) {
    double[] white = new double[starts.length - 1];
    double before = 0;
    for (int b = 0; b < white.length; b++) {
      for (int i = starts[b]; i < starts[b + 1]; i++) {
        double here = weight[i] * values[i];
        white[b] += shares[i] * (here - kept[i] * before);
        before = here;
      }
    }
    return white;
  }
}
