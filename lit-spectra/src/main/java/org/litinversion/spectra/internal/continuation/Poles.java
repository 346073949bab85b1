package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.conventions.Conventions;

/** The poles that the best rational fits share. */
final class Poles {
  /** A shared pole at z = k², with the standard deviation of either of its parts. */
  record Stable(Complex z, double error) {
    double width() {
      return -2 * z.getImaginary();
    }

    /** Whether the 95% range of its width leaves no doubt about it. */
    boolean isKnown() {
      return Normal.Z95 * 2 * error < Continuation.DOUBTFUL * width();
    }

    /** Whether another pole lies within this one's peak. */
    boolean holds(Complex k) {
      return k.multiply(k).subtract(z).abs() < width() / 2;
    }
  }

  private Poles() {}

  /** The poles in k that make peaks in the leading fits, each once. */
  static List<Complex> sharp(Consensus fits) {
    List<Complex> found = new ArrayList<>();
    for (Consensus.Entry entry : fits.leaders()) {
      for (RationalFit.Pole pole : entry.sample().poles()) {
        Stable guess = new Stable(pole.k().multiply(pole.k()), 0);
        // A pole that is wider than its distance from the threshold makes no peak.
        if (guess.width() > 0
            && guess.width() < guess.z.getReal()
            && 2 * pole.k().abs() * pole.residue() > Conventions.UNSEEN
            && found.stream().noneMatch(guess::holds)) {
          found.add(pole.k());
        }
      }
    }
    return found;
  }

  /** Those that most fits have, by ascending energy. */
  static List<Stable> stable(Consensus fits) {
    List<Stable> stable = new ArrayList<>();
    for (Complex k : sharp(fits)) {
      if (stable.stream().noneMatch(known -> known.holds(k))) {
        confirm(new Stable(k.multiply(k), 0), fits).ifPresent(stable::add);
      }
    }
    stable.sort(Comparator.comparingDouble(pole -> pole.z.getReal()));
    return stable;
  }

  private record Member(Complex z, double weight) {}

  private static Optional<Stable> confirm(Stable guess, Consensus fits) {
    List<Member> members = new ArrayList<>();
    for (Consensus.Entry entry : fits.entries()) {
      entry.sample().poles().stream()
          .map(RationalFit.Pole::k)
          .filter(guess::holds)
          .map(k -> k.multiply(k))
          .min(Comparator.comparingDouble(z -> z.subtract(guess.z).abs()))
          .ifPresent(z -> members.add(new Member(z, entry.weight())));
    }
    double share = members.stream().mapToDouble(Member::weight).sum();
    if (share <= 1 - share) {
      return Optional.empty();
    }
    Complex mean =
        members.stream()
            .map(m -> m.z.multiply(m.weight / share))
            .reduce(Complex.ZERO, Complex::add);
    // The direction of a pole's error is chance, so both parts get the whole distance. All fits
    // share the errors of the lines too, so the edge of their spread counts as one deviation.
    double variance =
        members.stream().mapToDouble(m -> m.weight * Math.pow(m.z.subtract(mean).abs(), 2)).sum();
    // Bessel's correction, without which one fit would confirm itself.
    double others = 1 - members.stream().mapToDouble(m -> Math.pow(m.weight / share, 2)).sum();
    return Optional.of(new Stable(mean, Normal.Z95 * Math.sqrt(variance / share / others)))
        .filter(pole -> members.size() > 1 && pole.width() > 0);
  }
}
