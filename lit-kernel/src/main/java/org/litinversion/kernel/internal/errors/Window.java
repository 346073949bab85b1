package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The transform around one energy as a series of orthonormal polynomials. The depth at an order is
 * the coefficient over that of a line which would give all of L there. It falls with the order for
 * a continuum, and levels off for lines.
 */
final class Window {
  /** Half its length in σ_I, if it then holds enough rows. */
  static final double REACH = 1.5;

  /** Rows for some twenty orders; denser ones are thinned to three times as many at most. */
  private static final int ROWS = 25;

  /** A line's series has fallen to 1e-9 by this order. Later ones only gauge the noise. */
  private static final int MOST_ORDERS = 32;

  /** Lines give at least this depth. An order counts while the noise alone gives less. */
  private static final double DEPTH = 0.05;

  /**
   * Depths are averaged over this many orders. The first two such runs hold the shape of a peak.
   */
  private static final int RUN = 3;

  /** Among neighbours, a line keeps this share of a lone one's depth, and of its fall in L. */
  static final double LINE_LIKE = 0.8;

  private final double energy;
  private final double length;
  private final double[] coefficients;
  private final double[] depths;
  private final double noise;
  private final int rows;

  private Window(
      double energy,
      double length,
      double[] coefficients,
      double[] depths,
      double noise,
      int rows) {
    this.energy = energy;
    this.length = length;
    this.coefficients = coefficients;
    this.depths = depths;
    this.noise = noise;
    this.rows = rows;
  }

  /** Whether a table has rows enough for the coarse orders and as many fine ones. */
  static boolean fits(Transform data) {
    return data.size() >= 4 * RUN;
  }

  static Window of(Transform data, double[] envelope, double[] scatter, int middle) {
    double energy = data.sigmaR(middle);
    int from = middle;
    int to = middle;
    while (to - from + 1 < data.size()) {
      double below = from == 0 ? Double.MAX_VALUE : data.sigmaR(middle) - data.sigmaR(from - 1);
      double above =
          to == data.size() - 1 ? Double.MAX_VALUE : data.sigmaR(to + 1) - data.sigmaR(middle);
      if (to - from + 1 >= ROWS
          && Math.min(below, above) > (REACH + Envelope.MARGIN) * data.sigmaI()) {
        break;
      }
      if (below < (1 + Envelope.MARGIN) * above) {
        from--;
      } else {
        to++;
      }
    }
    int stride = 1 + (to - from) / (3 * ROWS);
    int last = to;
    int[] taken = IntStream.iterate(from, i -> i <= last, i -> i + stride).toArray();
    int rows = taken.length;
    double centre = (data.sigmaR(from) + data.sigmaR(to)) / 2;
    double[] positions =
        Arrays.stream(taken).mapToDouble(i -> (data.sigmaR(i) - centre) / data.sigmaI()).toArray();
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    int orders = Math.min(rows, LineSeries.terms(REACH));
    double[][] polynomials = LanczosRun.of(positions, ones, orders).vectors;
    double[] coefficients =
        Vectors.project(
            polynomials,
            Arrays.stream(taken).mapToDouble(i -> data.value(i) / envelope[middle]).toArray());
    double[] line =
        LineSeries.of(
            KernelShape.profile(data.kernel()).orElseThrow(), polynomials, positions, ones);
    double expected =
        Vectors.norm(Arrays.stream(taken).mapToDouble(i -> scatter[i] / envelope[middle]).toArray())
            / Math.sqrt(rows);
    // White noise fills the last orders as it does all others, whatever the errors are taken for.
    double[] end = Arrays.copyOfRange(coefficients, line.length - RUN, line.length);
    double noise = Math.max(expected, Vectors.norm(end) / Math.sqrt(RUN));
    int count = 0;
    while (count + 1 < Math.min(line.length, MOST_ORDERS) && noise < DEPTH * line[count + 1]) {
      count++;
    }
    double[] depths = new double[count];
    // Two orders together have a size that does not depend on the phase of a wave.
    Arrays.setAll(
        depths,
        m ->
            Math.sqrt(
                    Math.max(
                        0,
                        square(coefficients[m]) + square(coefficients[m + 1]) - 2 * square(noise)))
                / Math.hypot(line[m], line[m + 1]));
    return new Window(
        energy, positions[rows - 1] - positions[0], coefficients, depths, noise, rows);
  }

  private static double square(double value) {
    return value * value;
  }

  /** The σ_R in its middle. */
  double energy() {
    return energy;
  }

  /** From its first row to its last, in σ_I. */
  double length() {
    return length;
  }

  /** Whether the depth has levelled off, at a height that matters and that noise does not give. */
  boolean isGranular() {
    int half = Math.max(2 * RUN - 1, depths.length / 2);
    if (depths.length < half + RUN) {
      return false;
    }
    double fine = depth(half, depths.length);
    double[] last = Arrays.copyOfRange(coefficients, depths.length - RUN, depths.length + 1);
    return Math.sqrt(depths.length) * fine > DEPTH
        && Chance.exceedsOne(Vectors.norm(last) / Math.sqrt(last.length) / noise, last.length)
        && IntStream.rangeClosed(1, half - RUN).anyMatch(m -> fine > LINE_LIKE * depth(m, m + RUN));
  }

  private double fineDepth() {
    return depth(depths.length / 2, depths.length);
  }

  /** The root mean square of the depth from one order to before another. */
  private double depth(int from, int to) {
    double[] part = Arrays.copyOfRange(depths, from, to);
    return Vectors.norm(part) / Math.sqrt(part.length);
  }

  /** The root mean square, relative to L, of all beyond the order where the depth stops falling. */
  double ripple() {
    if (depths.length < RUN) {
      return 0;
    }
    double level = 2 * fineDepth();
    int m = 1;
    while (m + 1 < depths.length && (depths[m] > level || depths[m + 1] < depths[m])) {
      m++;
    }
    return Vectors.norm(Arrays.copyOfRange(coefficients, m, depths.length + 1)) / Math.sqrt(rows);
  }
}
