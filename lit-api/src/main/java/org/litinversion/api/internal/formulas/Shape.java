package org.litinversion.api.internal.formulas;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * What is known of a function on an interval.
 *
 * @param values all that it takes there
 * @param slack how far it may lie from the parabola through its ends and its middle
 */
public record Shape(Enclosure values, double slack) {
  /** A function with no formula is sampled at this many steps across the interval. */
  private static final int STEPS = 16;

  /** That of a function which may jump. */
  public static Shape rough(Enclosure values) {
    return new Shape(values, Double.POSITIVE_INFINITY);
  }

  /** On three even nodes over a length h, the parabola is within h³ max|f‴| / (72√3) of f. */
  static Shape of(Jet jet, double length) {
    double third = jet.third().size();
    return new Shape(
        jet.value(), third == 0 ? 0 : third * length * length * length / (72 * Math.sqrt(3)));
  }

  /** An estimate, which assumes that the samples show all that the function does. */
  static Shape sampled(DoubleUnaryOperator function, double from, double to) {
    double[] f = new double[STEPS + 1];
    Arrays.setAll(f, k -> function.applyAsDouble(k == STEPS ? to : from + (to - from) * k / STEPS));
    double slope = (f[STEPS] - f[0]) / 2;
    double bend = (f[STEPS] + f[0]) / 2 - f[STEPS / 2];
    Enclosure values = Enclosure.of(f[0]).hull(Enclosure.of(f[STEPS]));
    double distance = 0;
    double overshoot = 0;
    for (int k = 1; k < STEPS; k++) {
      double t = 2.0 * k / STEPS - 1;
      values = values.hull(Enclosure.of(f[k]));
      distance = Math.max(distance, Math.abs(f[STEPS / 2] + t * (slope + t * bend) - f[k]));
      // Beside a sample at which the function turns, it may go further than any sample.
      if (Math.signum(f[k] - f[k - 1]) * Math.signum(f[k + 1] - f[k]) < 0) {
        overshoot = Math.max(overshoot, Math.abs(f[k - 1] - 2 * f[k] + f[k + 1]));
      }
    }
    return Double.isFinite(values.size())
        ? new Shape(values.plus(new Enclosure(-overshoot, overshoot)), 2 * distance)
        : rough(values);
  }

  /** The shape of −f. */
  public Shape negated() {
    return new Shape(values.negated(), slack);
  }
}
