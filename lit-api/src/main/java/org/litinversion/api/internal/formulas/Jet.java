package org.litinversion.api.internal.formulas;

/**
 * Enclosures of a function and of its first three derivatives on an interval. Where it may jump or
 * have a kink, its derivatives are unbounded.
 */
record Jet(Enclosure value, Enclosure first, Enclosure second, Enclosure third) {
  static Jet constant(double value) {
    return new Jet(Enclosure.of(value), Enclosure.ZERO, Enclosure.ZERO, Enclosure.ZERO);
  }

  static Jet variable(Enclosure range) {
    return new Jet(range, Enclosure.ONE, Enclosure.ZERO, Enclosure.ZERO);
  }

  static Jet rough(Enclosure value) {
    return new Jet(value, Enclosure.ALL, Enclosure.ALL, Enclosure.ALL);
  }

  /** The same derivatives with a closer enclosure of the value. */
  Jet withValue(Enclosure closer) {
    return new Jet(closer, first, second, third);
  }

  Jet negated() {
    return new Jet(value.negated(), first.negated(), second.negated(), third.negated());
  }

  Jet plus(Jet g) {
    return new Jet(
        value.plus(g.value), first.plus(g.first), second.plus(g.second), third.plus(g.third));
  }

  /** Leibniz's rule. */
  Jet times(Jet g) {
    return new Jet(
        value.times(g.value),
        first.times(g.value).plus(value.times(g.first)),
        second.times(g.value).plus(first.times(g.first).times(2)).plus(value.times(g.second)),
        third
            .times(g.value)
            .plus(second.times(g.first).plus(first.times(g.second)).times(3))
            .plus(value.times(g.third)));
  }

  /** The chain rule for φ of this function, from φ and its derivatives on this one's values. */
  Jet through(Enclosure phi, Enclosure d1, Enclosure d2, Enclosure d3) {
    return new Jet(
        phi,
        d1.times(first),
        d1.times(second).plus(d2.times(first.power(2))),
        d1.times(third)
            .plus(d2.times(first.times(second)).times(3))
            .plus(d3.times(first.power(3))));
  }

  Jet power(double n) {
    boolean whole = n == Math.rint(n);
    if (!whole && value.lower() < 0) {
      return rough(value.power(n));
    }
    return through(
        value.power(n),
        value.power(n - 1).times(n),
        value.power(n - 2).times(n * (n - 1)),
        value.power(n - 3).times(n * (n - 1) * (n - 2)));
  }
}
