package org.litinversion.auto;

import java.util.Arrays;
import org.litinversion.kernel.internal.linear.Vectors;

/** The trace of a finite basis's lines, as fitted to the data. */
final class FittedRipple {
  /** Real lines follow the model only roughly, so this share of their ripple counts as noise. */
  private static final double UNMODELLED = 0.3;

  /** Uneven lines also make slow errors, which no fit can tell from the response. */
  private static final double UNMODELLED_IF_UNEVEN = 1;

  private final Comb comb;
  private final double size;
  private final double floor;
  private final double[][] nuisance;
  private final boolean regular;

  private FittedRipple(Comb comb, double size, double floor, double[][] nuisance, boolean regular) {
    this.comb = comb;
    this.size = size;
    this.floor = floor;
    this.nuisance = nuisance;
    this.regular = regular;
  }

  /**
   * The ripple of a fit whose last coefficients belong to the columns of a comb.
   *
   * @param regular whether the comb was recognised by its period, rather than line by line
   */
  static FittedRipple of(
      Observations data, Comb comb, double[][] columns, Fit fit, boolean regular) {
    double[] all = fit.coefficients();
    double[] ripple =
        Vectors.combine(Arrays.copyOfRange(all, all.length - columns.length, all.length), columns);
    double size = Math.min(1, Vectors.norm(ripple) / Math.sqrt(data.rows()));
    double floor = (comb.even() ? UNMODELLED : UNMODELLED_IF_UNEVEN) * size;
    return new FittedRipple(comb, size, floor, comb.columns(data, fit, true), regular);
  }

  /** This ripple counted as noise, halfway in ratio between its size and where it first showed. */
  FittedRipple asNoise(double level) {
    double noise = Math.sqrt(level * size);
    return new FittedRipple(comb, noise, noise, new double[0][], regular);
  }

  Comb comb() {
    return comb;
  }

  /** Its root mean square, relative to L. */
  double size() {
    return size;
  }

  /** Columns that take the ripple out of a fit; not a copy. */
  double[][] nuisance() {
    return nuisance;
  }

  boolean regular() {
    return regular;
  }

  /** The noise level below which the ripple's model cannot be trusted. */
  double floor() {
    return floor;
  }
}
