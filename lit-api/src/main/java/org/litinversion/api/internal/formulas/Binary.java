package org.litinversion.api.internal.formulas;

/** The functions of two arguments that a formula may hold. */
public enum Binary {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX;

  double of(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
    };
  }

  Jet of(Jet a, Jet b) {
    return switch (this) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negated());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(b.power(-1)).withValue(a.value().over(b.value()));
      case POWER -> power(a, b);
      case MIN -> least(a, b);
      case MAX -> least(a.negated(), b.negated()).negated();
    };
  }

  private static Jet least(Jet a, Jet b) {
    return a.value().upper() <= b.value().lower()
        ? a
        : b.value().upper() <= a.value().lower()
            ? b
            : Jet.rough(a.value().corners(b.value(), Math::min));
  }

  private static Jet power(Jet base, Jet exponent) {
    if (exponent.value().width() == 0) {
      return base.power(exponent.value().lower());
    }
    // A negative base, or a zero with a sign, has a power of either sign wherever the exponent is
    // whole.
    Enclosure size = base.value().abs().corners(exponent.value(), Math::pow);
    return base.value().lower() < 0 || base.value().size() == 0
        ? Jet.rough(size.hull(size.negated()))
        : Unary.EXP.of(exponent.times(Unary.LOG.of(base))).withValue(size);
  }
}
