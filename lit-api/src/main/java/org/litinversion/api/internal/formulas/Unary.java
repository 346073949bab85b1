package org.litinversion.api.internal.formulas;

import java.util.function.DoubleUnaryOperator;

/** The functions of one argument that a formula may hold. */
public enum Unary {
  NEGATE(x -> -x),
  ABS(Math::abs),
  SQRT(Math::sqrt),
  EXP(Math::exp),
  LOG(Math::log),
  LOG10(Math::log10),
  SIN(Math::sin),
  COS(Math::cos),
  TAN(Math::tan),
  ATAN(Math::atan),
  SINH(Math::sinh),
  COSH(Math::cosh),
  TANH(Math::tanh),
  STEP(x -> x >= 0 ? 1 : x < 0 ? 0 : Double.NaN),
  /** x itself, but not defined below zero. */
  NON_NEGATIVE(x -> x >= 0 ? x : Double.NaN);

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final DoubleUnaryOperator function;

  Unary(DoubleUnaryOperator function) {
    this.function = function;
  }

  boolean grows() {
    return this == EXP || this == SINH || this == COSH;
  }

  double of(double x) {
    return function.applyAsDouble(x);
  }

  Jet of(Jet u) {
    Enclosure x = u.value();
    return switch (this) {
      case NEGATE -> u.negated();
      case ABS -> x.lower() >= 0 ? u : x.upper() <= 0 ? u.negated() : Jet.rough(x.abs());
      case STEP ->
          x.lower() >= 0 || x.upper() < 0
              ? Jet.constant(of(x.lower()))
              : Jet.rough(new Enclosure(0, 1));
      case NON_NEGATIVE -> x.lower() >= 0 ? u : Jet.rough(x.nonNegative());
      case SQRT -> u.power(0.5).withValue(x.nonNegative().monotonic(function));
      case EXP -> {
        Enclosure exp = x.monotonic(function);
        yield u.through(exp, exp, exp, exp);
      }
      case LOG -> logarithm(u, 1);
      case LOG10 -> logarithm(u, 1 / Math.log(10));
      case SIN -> wave(u, x.sin(), x.cos(), -1);
      case COS -> wave(u, x.cos(), x.sin().negated(), -1);
      case SINH -> wave(u, x.monotonic(Math::sinh), x.abs().monotonic(Math::cosh), 1);
      case COSH -> wave(u, x.abs().monotonic(Math::cosh), x.monotonic(Math::sinh), 1);
      case TAN -> tangent(u, x.tan(), x.tan().power(2).plus(1), 1);
      // As 1 − tanh², the slope would round to zero far too early.
      case TANH -> tangent(u, x.monotonic(function), x.abs().monotonic(Math::cosh).power(-2), -1);
      case ATAN -> {
        Enclosure slope = x.power(2).plus(1).power(-1);
        yield u.through(
            x.monotonic(function),
            slope,
            x.times(slope.power(2)).times(-2),
            x.power(2).times(6).plus(-2).times(slope.power(3)));
      }
    };
  }

  private Jet logarithm(Jet u, double factor) {
    Enclosure x = u.value();
    Enclosure value = x.nonNegative().monotonic(function);
    return x.lower() <= 0
        ? Jet.rough(value)
        : u.through(
            value,
            x.power(-1).times(factor),
            x.power(-2).times(-factor),
            x.power(-3).times(2 * factor));
  }

  /** For φ″ = sign φ. */
  private static Jet wave(Jet u, Enclosure value, Enclosure slope, int sign) {
    return u.through(value, slope, value.times(sign), slope.times(sign));
  }

  /** For φ′ = 1 + sign φ². */
  private static Jet tangent(Jet u, Enclosure value, Enclosure slope, int sign) {
    return u.through(
        value,
        slope,
        value.times(slope).times(2 * sign),
        value.power(2).times(6).plus(2 * sign).times(slope));
  }
}
