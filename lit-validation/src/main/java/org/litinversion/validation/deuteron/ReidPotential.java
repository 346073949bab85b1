package org.litinversion.validation.deuteron;

/**
 * The Reid soft-core potential (Ann. Phys. 50, 411, 1968) in one triplet channel at one distance,
 * in MeV. Channels with J &gt; 2 are free.
 *
 * @param lower in the wave of lower orbital angular momentum, or the only one
 * @param coupling between the two waves
 * @param upper in the other wave
 */
record ReidPotential(double lower, double coupling, double upper) {
  /** The inverse range of pion exchange, in fm⁻¹. */
  private static final double PION_MASS = 0.7;

  /** The strength h of pion exchange, in MeV. */
  private static final double H = 10.463;

  static ReidPotential at(Channel channel, double radius) {
    double x = PION_MASS * radius;
    return switch (channel.j()) {
      case 0 -> single(tripletP0(x));
      case 1 -> channel.coupled() ? tripletS1D1(x) : single(tripletP1(x));
      case 2 -> channel.coupled() ? tripletP2F2(x) : single(tripletD2(x));
      default -> single(0);
    };
  }

  private static ReidPotential tripletS1D1(double x) {
    return coupled(
        1,
        -H * y(1, x) + 105.468 * y(2, x) - 3187.8 * y(4, x) + 9924.3 * y(6, x),
        -H * pion(3, x) + 351.77 * y(4, x) - 1673.5 * y(6, x),
        708.91 * y(4, x) - 2713.1 * y(6, x));
  }

  private static ReidPotential tripletP2F2(double x) {
    return coupled(
        2,
        H * y(1, x) / 3 - 933.48 * y(4, x) + 4152.1 * y(6, x),
        H * pion(3, x) / 3 - 34.925 * y(3, x),
        -2074.1 * y(6, x));
  }

  private static double tripletP0(double x) {
    return -H * pion(4, x) + 27.133 * y(2, x) - 790.74 * y(4, x) + 20662 * y(7, x);
  }

  private static double tripletP1(double x) {
    return H * pion(2, x) - 135.25 * y(2, x) + 472.81 * y(3, x);
  }

  private static double tripletD2(double x) {
    return -3 * H * pion(2, x) - 220.12 * y(2, x) + 871 * y(3, x);
  }

  /** Pion exchange, less the short-range term that cancels its 1/x² and 1/x³ singularities. */
  private static double pion(int n, double x) {
    return (1 + n / x + n / (x * x)) * y(1, x) - (4 * n / x + n / (x * x)) * y(4, x);
  }

  private static double y(int n, double x) {
    return Math.exp(-n * x) / x;
  }

  private static ReidPotential single(double value) {
    return new ReidPotential(value, 0, value);
  }

  /** V_C + V_T S₁₂ + V_LS L·S between L = J − 1 and L = J + 1. */
  private static ReidPotential coupled(int j, double central, double tensor, double spinOrbit) {
    double share = tensor / (2 * j + 1);
    return new ReidPotential(
        central - 2 * (j - 1) * share + (j - 1) * spinOrbit,
        6 * Math.sqrt(j * (j + 1.0)) * share,
        central - 2 * (j + 2) * share - (j + 2) * spinOrbit);
  }
}
