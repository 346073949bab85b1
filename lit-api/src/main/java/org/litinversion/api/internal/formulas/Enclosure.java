package org.litinversion.api.internal.formulas;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * An interval that holds every value of some quantity; its ends may be infinite. Rounding to the
 * nearest double keeps the order of numbers, as Java's elementary functions do. So these operations
 * enclose what the same operations give on doubles, with no outward rounding. Arguments outside a
 * function's domain are left out.
 */
public record Enclosure(double lower, double upper) {
  static final Enclosure ALL = new Enclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Enclosure ZERO = of(0);
  static final Enclosure ONE = of(1);

  /** An end that is not a number says nothing. */
  public Enclosure {
    if (!(lower <= upper)) {
      lower = Double.NEGATIVE_INFINITY;
      upper = Double.POSITIVE_INFINITY;
    }
  }

  /** One number. */
  public static Enclosure of(double value) {
    return new Enclosure(value, value);
  }

  private static Enclosure between(double a, double b) {
    return new Enclosure(Math.min(a, b), Math.max(a, b));
  }

  /** The largest absolute value. */
  public double size() {
    return Math.max(-lower, upper);
  }

  /** The distance between the ends; infinite if one is. */
  public double width() {
    return Double.isFinite(size()) ? upper - lower : Double.POSITIVE_INFINITY;
  }

  /** The least interval that holds both. */
  public Enclosure hull(Enclosure other) {
    return new Enclosure(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  /** The values of −x. */
  public Enclosure negated() {
    return new Enclosure(-upper, -lower);
  }

  /** The values of x y, where zero times anything is zero. */
  public Enclosure times(Enclosure other) {
    return corners(other, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
  }

  Enclosure times(double factor) {
    return times(of(factor));
  }

  Enclosure plus(Enclosure other) {
    return new Enclosure(lower + other.lower, upper + other.upper);
  }

  Enclosure plus(double term) {
    return plus(of(term));
  }

  /** A divisor that ends at zero comes to it from one side. */
  Enclosure over(Enclosure divisor) {
    if ((divisor.lower < 0) == (divisor.upper > 0)) {
      return ALL;
    }
    return divisor.upper > 0
        ? corners(divisor.abs(), (a, b) -> a == 0 ? 0 : a / b)
        : negated().over(divisor.negated());
  }

  boolean holdsZero() {
    return lower <= 0 && upper >= 0;
  }

  /** For a function that is monotonic in each argument. */
  Enclosure corners(Enclosure other, DoubleBinaryOperator function) {
    return between(
            function.applyAsDouble(lower, other.lower), function.applyAsDouble(lower, other.upper))
        .hull(
            between(
                function.applyAsDouble(upper, other.lower),
                function.applyAsDouble(upper, other.upper)));
  }

  Enclosure monotonic(DoubleUnaryOperator function) {
    return between(function.applyAsDouble(lower), function.applyAsDouble(upper));
  }

  Enclosure abs() {
    return holdsZero() ? new Enclosure(0, Math.abs(size())) : monotonic(Math::abs);
  }

  /** The part from zero up. Where there is none, a function of it is not defined. */
  Enclosure nonNegative() {
    return new Enclosure(Math.max(0, lower), upper + 0.0);
  }

  Enclosure power(double exponent) {
    DoubleUnaryOperator power = x -> Math.pow(x, exponent);
    if (exponent != Math.rint(exponent)) {
      return upper < 0 ? ALL : nonNegative().monotonic(power);
    }
    if (exponent % 2 == 0) {
      return abs().monotonic(power);
    }
    if (exponent > 0 || !holdsZero()) {
      return monotonic(power);
    }
    return (lower < 0) == (upper > 0)
        ? ALL
        : upper > 0 ? abs().monotonic(power) : abs().monotonic(power).negated();
  }

  Enclosure sin() {
    return wave(Math::sin, Math.PI / 2);
  }

  Enclosure cos() {
    return wave(Math::cos, 0);
  }

  private Enclosure wave(DoubleUnaryOperator function, double crest) {
    if (!(width() < 2 * Math.PI)) {
      return new Enclosure(-1, 1);
    }
    Enclosure ends = monotonic(function);
    return new Enclosure(
        meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.lower,
        meets(crest, 2 * Math.PI) ? 1 : ends.upper);
  }

  Enclosure tan() {
    return meets(Math.PI / 2, Math.PI) ? ALL : monotonic(Math::tan);
  }

  /** Whether start + k period may lie inside for a whole k. The margin covers the rounding of π. */
  private boolean meets(double start, double period) {
    double margin = 4 * Math.ulp(size() + period);
    return lower < upper
        && Math.floor((upper + margin - start) / period)
            >= Math.ceil((lower - margin - start) / period);
  }
}
