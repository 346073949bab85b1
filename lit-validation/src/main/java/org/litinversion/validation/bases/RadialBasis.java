package org.litinversion.validation.bases;

import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;

/**
 * A truncated basis of radial functions.
 *
 * @param size the number of functions in each wave, from 2 to 150
 * @param length the oscillator length, the decay length, or the range of the narrowest Gaussian
 */
public record RadialBasis(Kind kind, int size, double length) {
  /** The form of the functions. */
  public enum Kind {
    /** r^(l+1) exp(−r²/2b²) L_n^(l+½)(r²/b²), whose lines are about even in √ω. */
    OSCILLATOR,
    /** r^(l+1) exp(−r/2b) L_n^(2l+2)(r/b), whose lines are dense at the threshold. */
    LAGUERRE,
    /** r^(l+1) exp(−r²/b_n²), with b_n in geometric progression over a factor 150. */
    GAUSSIAN
  }

  private static final int LARGEST = 150;
  private static final double GAUSSIAN_RANGE = 150;

  /** Checks the size and the length. */
  public RadialBasis {
    if (size < 2 || size > LARGEST || !(length > 0 && Double.isFinite(length))) {
      throw new InvalidInputException(
          "a basis needs 2 to " + LARGEST + " functions and a positive length");
    }
  }

  /** A radius beyond which all functions of an orbital angular momentum have vanished. */
  public double reach(int orbital) {
    return length
        * switch (kind) {
          case OSCILLATOR -> Math.sqrt(4 * size + 2 * orbital) + 6;
          case LAGUERRE -> 5 * size + 4 * orbital + 60;
          case GAUSSIAN -> GAUSSIAN_RANGE * (5 + Math.sqrt(orbital));
        };
  }

  /** All functions u_n at a radius, not normalised. */
  public double[] at(int orbital, double radius) {
    double x = radius / length;
    double power = Math.pow(x, orbital + 1);
    return switch (kind) {
      case OSCILLATOR -> laguerre(orbital + 0.5, x * x, power);
      case LAGUERRE -> laguerre(2 * orbital + 2, x, power);
      case GAUSSIAN ->
          IntStream.range(0, size)
              .mapToDouble(
                  n -> power * Math.exp(-x * x / Math.pow(GAUSSIAN_RANGE, 2.0 * n / (size - 1))))
              .toArray();
    };
  }

  private double[] laguerre(double alpha, double x, double factor) {
    double[] values = new double[size];
    values[0] = factor * Math.exp(-x / 2);
    values[1] = (1 + alpha - x) * values[0];
    for (int n = 1; n + 1 < size; n++) {
      values[n + 1] = ((2 * n + 1 + alpha - x) * values[n] - (n + alpha) * values[n - 1]) / (n + 1);
    }
    return values;
  }
}
