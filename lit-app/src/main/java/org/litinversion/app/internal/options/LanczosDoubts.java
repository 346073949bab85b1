package org.litinversion.app.internal.options;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.litinversion.api.Convention;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Digits;

/**
 * Doubts the column of β where no convention is stated, and another reading of it suits what the
 * user knows: the norm, and that the spectrum starts at the threshold.
 */
final class LanczosDoubts {
  /** With β² for β the couplings outgrow the diagonal, which sends half the levels below it. */
  private static final double SQUARES = 1.0 / 3;

  /** With each β a row late, fewer are. This many are still more than a run finds bound states. */
  private static final double SHIFTED = 0.1;

  private static final int FEWEST = 4;

  /** A norm that is quoted with five digits meets its source to this share. */
  private static final double SAME = 5e-5;

  private final double[] alphas;
  private final double[] betas;
  private final Set<Convention> settled;

  LanczosDoubts(double[] alphas, double[] betas, Set<Convention> settled) {
    this.alphas = alphas;
    this.betas = betas;
    this.settled = settled;
  }

  /**
   * A first β that is the total strength or its root. In a model with round coefficients, that may
   * be chance.
   */
  Optional<Warning> aboutNorm(double norm) {
    boolean telling =
        mayShift()
            && (Math.abs(betas[0] * betas[0] / norm - 1) < SAME
                || Math.abs(betas[0] / norm - 1) < SAME)
            && (!Digits.areFew(betas[0])
                || (betas.length > FEWEST
                    && Arrays.stream(betas, 1, betas.length).noneMatch(Digits::areFew)));
    return telling
        ? doubt(
            "the first beta, "
                + betas[0]
                + ", is the total strength or its root, so it may measure the source",
            Convention.FIRST_BETA_NORM,
            Convention.FIRST_BETA_COUPLES)
        : Optional.empty();
  }

  /**
   * Many levels below an energy, which another reading lifts above it.
   *
   * @param levels the number of poles that are expected there, besides an elastic line
   */
  Optional<Warning> aboutLevelsBelow(double energy, int levels) {
    int below = countBelow(betas, energy) - levels;
    String found =
        "as read, " + (below + levels) + " of the " + alphas.length + " levels lie below " + energy;
    boolean maySquare = isOpen(Convention.BETA) && Arrays.stream(betas).allMatch(b -> b >= 0);
    if (below < FEWEST) {
      return Optional.empty();
    }
    if (maySquare && below >= SQUARES * alphas.length) {
      double[] roots = Arrays.stream(betas).map(Math::sqrt).toArray();
      if (countBelow(roots, energy) <= levels + 1
          || (mayShift() && countBelow(shifted(roots), energy) <= levels + 1)) {
        boolean both = countBelow(roots, energy) > levels + 1;
        return doubt(
            found
                + ", which mostly goes away if the column of beta holds its square"
                + (both ? " and starts with the norm (first-beta-norm)" : ""),
            Convention.BETA_SQUARED,
            Convention.BETA);
      }
    }
    return mayShift()
            && below >= SHIFTED * alphas.length
            && countBelow(shifted(betas), energy) <= levels + 1
        ? doubt(
            found
                + ", which mostly goes away if the column of beta starts with the norm of the"
                + " source",
            Convention.FIRST_BETA_NORM,
            Convention.FIRST_BETA_COUPLES)
        : Optional.empty();
  }

  private boolean isOpen(Convention question) {
    return settled.stream().noneMatch(question::isAlternativeTo);
  }

  private boolean mayShift() {
    return isOpen(Convention.FIRST_BETA_NORM) && betas.length == alphas.length;
  }

  private static double[] shifted(double[] column) {
    return Arrays.copyOfRange(column, 1, column.length);
  }

  /** Sturm's count: the negative pivots of the matrix less the energy. */
  private int countBelow(double[] couplings, double energy) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < alphas.length; i++) {
      double coupling = i == 0 ? 0 : couplings[i - 1];
      pivot = alphas[i] - energy - (coupling == 0 ? 0 : coupling * (coupling / pivot));
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  private static Optional<Warning> doubt(String reason, Convention likely, Convention asRead) {
    return Optional.of(
        new Warning(
            "beta-doubtful",
            reason
                + ". If the file is written so, give --convention "
                + likely.label()
                + "; if not, --convention "
                + asRead.label()));
  }
}
