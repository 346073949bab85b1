package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.kernel.internal.linear.ThinQr;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A run of rows, split into a polynomial that holds the transform and a rest that holds only noise.
 * Any transform is smooth, so this needs no response, and a wrong threshold or a missing line is
 * not mistaken for noise.
 */
final class Panel {
  /** At least this share of the rows is left to the noise. */
  private static final double LEAST_SPARE = 0.125;

  private final int first;
  private final double[] positions;
  private final double[] weights;
  private final double[][] signal;
  private final double[] rest;
  private final boolean clear;

  /** Twice the negative restricted log likelihood is {@code volume} plus {@code squares}. */
  record Misfit(double squares, double volume, int spare) {
    Misfit plus(Misfit other) {
      return new Misfit(squares + other.squares, volume + other.volume, spare + other.spare);
    }

    /** The factor by which the scatter exceeds the errors that were tried. */
    double scatter() {
      return Math.sqrt(squares / spare);
    }

    /** The log likelihood, with the errors as tried or else with the best factor on them. */
    double likelihood(boolean fixedSize) {
      return -(volume + (fixedSize ? squares : spare * Math.log(squares))) / 2;
    }
  }

  private Panel(
      int first,
      double[] positions,
      double[] weights,
      double[][] signal,
      double[] rest,
      boolean clear) {
    this.first = first;
    this.positions = positions;
    this.weights = weights;
    this.signal = signal;
    this.rest = rest;
    this.clear = clear;
  }

  /**
   * Three or more rows of data of one width, with a size for every row that its noise may follow.
   */
  static Panel of(Transform data, double[] envelope, int first, int size) {
    double centre = (data.sigmaR(first) + data.sigmaR(first + size - 1)) / 2;
    double[] positions = new double[size];
    double[] weights = new double[size];
    double[] rest = new double[size];
    Arrays.setAll(positions, i -> (data.sigmaR(first + i) - centre) / data.sigmaI());
    Arrays.setAll(weights, i -> envelope[first + i]);
    Arrays.setAll(rest, i -> data.value(first + i) / weights[i]);
    int most = size - (int) Math.ceil(LEAST_SPARE * size);
    double[] start = Arrays.stream(weights).map(weight -> weights[0] / weight).toArray();
    double[][] polynomials = LanczosRun.of(positions, start, most).vectors;
    double[] coefficients = Vectors.project(polynomials, rest);
    // No kernel is sharper than the Lorentzian.
    double[] line = LineSeries.of(t -> Lorentzian.at(t, 0, 1), polynomials, positions, start);
    double[] last = rest.clone();
    remove(polynomials, last);
    double bound = Vectors.norm(last) / Math.sqrt(size - most);
    double outstanding = Chance.largest(most, size - most);
    int top = lastAbove(coefficients, Math.max(outstanding * bound, Envelope.FLOOR));
    // From there, the signal has faded once a line's series has fallen well below the noise.
    int degree = top + 1;
    while (degree < most && outstanding * Chance.deviations() * line[degree] > line[top]) {
      degree++;
    }
    boolean clear = size - degree >= 2 * (size - most);
    // On sparse rows it never has. A bound is then firmer for any further orders that look alike.
    int half = (top + size + 1) / 2;
    if (!clear
        && half < degree
        && Vectors.norm(Arrays.copyOfRange(coefficients, half, most))
            < Noise.UNDERSTATED * bound * Math.sqrt(most - half)) {
      degree = half;
    }
    double[][] signal = Arrays.copyOf(polynomials, degree);
    remove(signal, rest);
    return new Panel(first, positions, weights, signal, rest, clear);
  }

  private static void remove(double[][] basis, double[] vector) {
    for (int pass = 0; pass < 2; pass++) {
      Vectors.addScaled(vector, -1, Vectors.combine(Vectors.project(basis, vector), basis));
    }
  }

  private static int lastAbove(double[] coefficients, double limit) {
    int last = coefficients.length - 1;
    while (last > 0 && Math.abs(coefficients[last]) < limit) {
      last--;
    }
    return last;
  }

  /** Whether the signal fades within the polynomials. If not, the rest only bounds the noise. */
  boolean isClear() {
    return clear;
  }

  /**
   * How well some errors explain the rest.
   *
   * @param errors of all rows of the data
   * @param length over which the correlation exp(−distance/length) falls, in σ_I
   */
  Misfit misfit(double[] errors, double length) {
    int size = rest.length;
    double[] kept = new double[size];
    double[] factors = new double[size];
    double[] fresh = new double[size];
    double volume = 0;
    for (int i = 0; i < size; i++) {
      kept[i] = i == 0 ? 0 : Math.exp((positions[i - 1] - positions[i]) / length);
      fresh[i] = Math.sqrt(1 - kept[i] * kept[i]);
      factors[i] = weights[i] / errors[first + i];
      volume += 2 * Math.log(fresh[i] / factors[i]);
    }
    ThinQr whitened = new ThinQr();
    for (double[] polynomial : signal) {
      volume += 2 * Math.log(whitened.add(whiten(polynomial, factors, kept, fresh)));
    }
    double[] white = whiten(rest, factors, kept, fresh);
    whitened.removeFrom(white);
    return new Misfit(Vectors.dot(white, white), volume, size - signal.length);
  }

  private static double[] whiten(double[] rows, double[] factors, double[] kept, double[] fresh) {
    double[] white = new double[rows.length];
    double before = 0;
    for (int i = 0; i < white.length; i++) {
      white[i] = (factors[i] * rows[i] - kept[i] * before) / fresh[i];
      before = factors[i] * rows[i];
    }
    return white;
  }
}
