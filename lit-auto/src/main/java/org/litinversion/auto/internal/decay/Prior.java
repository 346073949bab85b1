package org.litinversion.auto.internal.decay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How R departs from its trend: R = trend · g(f), where f is a Matérn process of ν = 5/2 in ln(1 +
 * x/knee).
 *
 * @param length over which f is correlated
 * @param amplitude the standard deviation of f
 */
record Prior(Link link, Knee knee, double length, double amplitude) {
  /** The lengths halve from this one on. */
  static final double LONGEST = 3.2;

  /** This one and longer ones are equally likely beforehand. */
  private static final double USUAL = 0.8;

  /** Each halving of the length below that multiplies the odds by this. */
  private static final double FINER = 0.15;

  /** Where the axis of f turns from linear to logarithmic, in units of the mean energy. */
  enum Knee {
    /** For a tail that falls as a power. */
    LOW(0.5, 1),
    /** For a peak with even flanks. */
    HIGH(2, 3);

    private final double place;
    private final double odds;

    Knee(double place, double odds) {
      this.place = place;
      this.odds = odds;
    }
  }

  /** The function g. */
  enum Link {
    /** For peaks with tails. */
    EXPONENTIAL(2, 2, 1.2, 3, 7),
    /** It is linear where R is large, which suits flat tops and steep edges. */
    SOFT(1, 1, 1.5, 4),
    /** For a response that may change sign. */
    LINEAR(1, 1, 0.5, 1.5, 4);

    private final double odds;

    /** The standard deviation of a constant in f. */
    final double offset;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final double[] amplitudes;

    Link(double odds, double offset, double... amplitudes) {
      this.odds = odds;
      this.offset = offset;
      this.amplitudes = amplitudes;
    }

    double at(double f) {
      return switch (this) {
        case EXPONENTIAL -> Math.exp(f);
        case SOFT -> Math.max(0, 1 + f) + Math.log1p(Math.exp(-3 * Math.abs(1 + f))) / 3;
        case LINEAR -> f;
      };
    }

    double slope(double f) {
      return switch (this) {
        case EXPONENTIAL -> Math.exp(f);
        case SOFT -> 1 / (1 + Math.exp(-3 * (1 + f)));
        case LINEAR -> 1;
      };
    }
  }

  /** All of one length. */
  static List<Prior> of(double length, boolean signed) {
    return Arrays.stream(Link.values())
        .filter(link -> signed == (link == Link.LINEAR))
        .flatMap(
            link ->
                Arrays.stream(Knee.values())
                    .flatMap(
                        knee ->
                            Arrays.stream(link.amplitudes)
                                .mapToObj(a -> new Prior(link, knee, length, a))))
        .toList();
  }

  double logOdds() {
    double halvings = Math.max(0, Math.log(USUAL / length) / Math.log(2));
    return Math.log(link.odds * knee.odds) + halvings * Math.log(FINER);
  }

  /**
   * Sines at the nodes, each times its standard deviation. They vanish two lengths beyond either
   * end, and the last has 2% of the amplitude of the first.
   */
  List<double[]> waves(LogAxis axis) {
    // All knees span the same length.
    double stretch = LogAxis.LENGTH / Math.log1p(LogAxis.END / knee.place);
    double span = LogAxis.LENGTH + 4 * length;
    double rate = Math.sqrt(5) / length;
    double[] places = axis.map(q -> stretch * Math.log1p(axis.x(q) / knee.place) + 2 * length);
    return IntStream.rangeClosed(1, (int) Math.ceil(8 / length * span / Math.PI))
        .mapToObj(
            j -> {
              double k = Math.PI * j / span;
              double power = 16 / (3 * rate) / Math.pow(1 + k * k / (rate * rate), 3);
              double size = amplitude * Math.sqrt(2 * power / span);
              return axis.map(q -> size * Math.sin(k * places[q]));
            })
        .toList();
  }
}
