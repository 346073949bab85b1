package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A fit as it is compared with others: by its values on a grid of k, and by the poles that are so
 * sharp that they slip through that grid.
 *
 * @param values such that their Euclidean norm is the L2 norm in energy
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sample(
    RationalFit fit, double[] values, List<RationalFit.Pole> poles, List<RationalFit.Pole> sharp) {
  /** Fits are compared up to this k, a little beyond the bulk and short of any contour's end. */
  private static final double REACH = 1.15;

  /** Every other node. */
  private static final double STEP = 2 * Nodes.STEP;

  static Sample of(RationalFit fit) {
    double[] values = new double[(int) (REACH / STEP)];
    for (int i = 0; i < values.length; i++) {
      double k = STEP * (i + 1);
      values[i] = Math.sqrt(2 * k * STEP) * fit.at(k);
    }
    List<RationalFit.Pole> poles = fit.poles();
    return new Sample(fit, values, poles, poles.stream().filter(pole -> spike(pole) > 0).toList());
  }

  /** The squared L2 norm of a pole's peak, less what the grid sees of it. */
  private static double spike(RationalFit.Pole pole) {
    double k = pole.k().getReal();
    return k < REACH
        ? Math.pow(pole.residue(), 2) * k / Math.PI * (1 / offAxis(pole) - 1 / (2 * STEP))
        : 0;
  }

  /** The squared L2 norm of a pole's peak. */
  private static double peak(RationalFit.Pole pole) {
    double k = pole.k().getReal();
    return k < REACH ? Math.pow(pole.residue(), 2) * k / Math.PI / offAxis(pole) : 0;
  }

  private static double offAxis(RationalFit.Pole pole) {
    return Math.max(Math.ulp(1.0), Math.abs(pole.k().getImaginary()));
  }

  /** The squared L2 norm. */
  double square() {
    return Vectors.dot(values, values) + sharp.stream().mapToDouble(Sample::spike).sum();
  }

  /**
   * The same of the negative part. A pole above the axis is a negative peak, even where others hide
   * it.
   */
  double negativeSquare() {
    return Arrays.stream(values).map(v -> v < 0 ? v * v : 0).sum()
        + poles.stream().filter(p -> p.k().getImaginary() > 0).mapToDouble(Sample::peak).sum();
  }

  /**
   * The squared L2 norm of what another fit does not confirm. A sharp peak is confirmed by a pole
   * within a small part of its width, which a rebuilt line never has.
   *
   * @param enough the sum may end once it has passed this
   */
  double squareFrom(Sample other, double enough) {
    double square = 0;
    for (int i = 0; i < values.length && square <= enough; i++) {
      double difference = values[i] - other.values[i];
      square += difference * difference;
    }
    if (square > enough) {
      return square;
    }
    for (RationalFit.Pole pole : sharp) {
      double miss = 1;
      for (RationalFit.Pole near : other.poles) {
        miss = Math.min(miss, near.k().subtract(pole.k()).abs() / offAxis(pole));
      }
      square += spike(pole) * miss * miss;
    }
    return square;
  }
}
