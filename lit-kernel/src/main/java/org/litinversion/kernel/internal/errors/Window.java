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

  /** Fewer rows than this show too few orders. */
  static final int LEAST_ROWS = 12;

  /** Rows for some twenty orders; denser ones are thinned to three times as many at most. */
  private static final int ROWS = 25;

  /** A line's series has fallen to 1e-9 by this order. */
  private static final int MOST_ORDERS = 32;

  /** An order counts while the noise alone gives less than this depth. */
  private static final double NOISE_DEPTH = 0.05;

  /** The orders below this hold the shape of any peak, and three more must follow. */
  private static final int COARSE_ORDERS = 5;

  private static final int RUN = 3;

  /** The depth has levelled off if it keeps this share of its least value at the coarse orders. */
  private static final double LEVEL = 0.8;

  /** Orders × depth² above this means a modulation of R by over 15%, beyond any fine structure. */
  private static final double DEEP = 0.005;

  private final double energy;
  private final double[] coefficients;
  private final double[] depths;
  private final int rows;

  private Window(double energy, double[] coefficients, double[] depths, int rows) {
    this.energy = energy;
    this.coefficients = coefficients;
    this.depths = depths;
    this.rows = rows;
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
          && Math.min(below, above) > (REACH + Ripple.MARGIN) * data.sigmaI()) {
        break;
      }
      if (below < (1 + Ripple.MARGIN) * above) {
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
    double[][] polynomials =
        LanczosRun.of(positions, ones, Math.min(rows - 2, MOST_ORDERS)).vectors;
    double[] coefficients =
        Vectors.project(
            polynomials,
            Arrays.stream(taken).mapToDouble(i -> data.value(i) / envelope[middle]).toArray());
    double[] line =
        LineSeries.of(
            KernelShape.profile(data.kernel()).orElseThrow(), polynomials, positions, ones);
    double noise =
        Vectors.norm(Arrays.stream(taken).mapToDouble(i -> scatter[i] / envelope[middle]).toArray())
            / Math.sqrt(rows);
    int count = 0;
    while (count + 1 < line.length && noise < NOISE_DEPTH * line[count + 1]) {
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
    return new Window(energy, coefficients, depths, rows);
  }

  private static double square(double value) {
    return value * value;
  }

  /** The σ_R in its middle. */
  double energy() {
    return energy;
  }

  /** Whether the depth has levelled off, at a height that matters. */
  boolean isGranular() {
    if (depths.length < COARSE_ORDERS + RUN) {
      return false;
    }
    int half = Math.max(COARSE_ORDERS, depths.length / 2);
    double fine = depth(half, depths.length);
    return depths.length * fine * fine > DEEP
        && IntStream.rangeClosed(1, half - RUN).anyMatch(m -> fine > LEVEL * depth(m, m + RUN));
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
