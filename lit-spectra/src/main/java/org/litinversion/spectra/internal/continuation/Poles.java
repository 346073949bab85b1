package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

/** The poles of the best rational fits: those that they share, and those that only some have. */
final class Poles {
  /** Poles within this share of the width are one pole. */
  private static final double SAME = 0.25;

  /** A stable pole is in fits with this share of the weight, on several contours. */
  private static final double MAJORITY = 0.8;

  private static final int CONTOURS = 4;

  /** It is reported as a resonance if its energy and width are known to this share of the width. */
  private static final double KNOWN = 0.04;

  /** A pole with less than this share of the strength is not seen in the response. */
  private static final double FAINT = 1e-3;

  /** Poles this near to the axis may slip between the points at which fits are compared. */
  private static final double SHARP = 2 * Consensus.STEP;

  /** All fits share the errors of the lines, so a pole is off by more than their spread. */
  private static final double INFLATION = 1.5;

  private final List<Consensus.Entry> entries;
  private final List<List<RationalFit.Pole>> poles;

  /** A shared pole at z = k², with the standard deviation of either of its parts. */
  record Stable(Complex z, double error) {
    double width() {
      return -2 * z.getImaginary();
    }

    boolean isKnown() {
      return 2 * error < KNOWN * width();
    }

    boolean holds(Complex k) {
      return k.multiply(k).subtract(z).abs() < SAME * width();
    }
  }

  private final List<Stable> stable;

  private Poles(
      List<Consensus.Entry> entries, List<List<RationalFit.Pole>> poles, List<Stable> stable) {
    this.entries = entries;
    this.poles = poles;
    this.stable = stable;
  }

  static Poles of(List<Consensus.Entry> entries, Parallel parallel, Progress progress) {
    List<List<RationalFit.Pole>> poles =
        parallel.map(
            entries.size(),
            progress,
            i -> entries.get(i).candidate() instanceof RationalFit fit ? fit.poles() : List.of());
    double[] weights = Consensus.weights(entries, Profile.MEAN_POWER);
    List<Stable> stable = new ArrayList<>();
    for (List<RationalFit.Pole> some : poles.subList(0, Math.min(CONTOURS, poles.size()))) {
      for (RationalFit.Pole pole : some) {
        Stable guess = new Stable(pole.k().multiply(pole.k()), 0);
        // A pole that is wider than its distance from the threshold makes no peak.
        if (guess.width() > 0
            && guess.width() < guess.z.getReal()
            && 2 * pole.k().abs() * pole.residue() > FAINT
            && !isStable(pole, stable)) {
          confirm(guess, entries, poles, weights).ifPresent(stable::add);
        }
      }
    }
    stable.sort(Comparator.comparingDouble(pole -> pole.z.getReal()));
    return new Poles(entries, poles, stable);
  }

  private static boolean isStable(RationalFit.Pole pole, List<Stable> stable) {
    return stable.stream().anyMatch(known -> known.holds(pole.k()));
  }

  private static Optional<Stable> confirm(
      Stable guess,
      List<Consensus.Entry> entries,
      List<List<RationalFit.Pole>> poles,
      double[] weights) {
    Map<Integer, Complex> members = new TreeMap<>();
    for (int i = 0; i < weights.length; i++) {
      int index = i;
      poles.get(i).stream()
          .map(RationalFit.Pole::k)
          .filter(guess::holds)
          .map(k -> k.multiply(k))
          .min(Comparator.comparingDouble(z -> z.subtract(guess.z).abs()))
          .ifPresent(z -> members.put(index, z));
    }
    double share = members.keySet().stream().mapToDouble(i -> weights[i]).sum();
    if (share < MAJORITY
        || members.keySet().stream().map(i -> entries.get(i).family()).distinct().count()
            < CONTOURS) {
      return Optional.empty();
    }
    Complex mean =
        members.entrySet().stream()
            .map(m -> m.getValue().multiply(weights[m.getKey()] / share))
            .reduce(Complex.ZERO, Complex::add);
    double[] wider = Consensus.weights(entries, Profile.SPREAD_POWER);
    // The direction of a pole's error is chance, so both parts get the whole distance.
    double error =
        INFLATION
            * Math.sqrt(
                members.entrySet().stream()
                        .mapToDouble(
                            m -> wider[m.getKey()] * Math.pow(m.getValue().subtract(mean).abs(), 2))
                        .sum()
                    / share);
    return Optional.of(new Stable(mean, error)).filter(pole -> pole.width() > 0);
  }

  List<Stable> stable() {
    return stable;
  }

  /** The entries, each with the L2 norm of its unshared sharp poles added to its error. */
  List<Consensus.Entry> charged() {
    List<Consensus.Entry> charged = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      double spikes =
          poles.get(i).stream()
              .filter(
                  pole ->
                      Math.abs(pole.k().getImaginary()) < SHARP
                          && pole.k().getReal() < Profile.HANDOVER
                          && !isStable(pole, stable))
              .mapToDouble(
                  pole ->
                      pole.residue()
                          * Math.sqrt(
                              pole.k().getReal() / (Math.PI * Math.abs(pole.k().getImaginary()))))
              .sum();
      Consensus.Entry entry = entries.get(i);
      charged.add(new Consensus.Entry(entry.candidate(), entry.family(), entry.error() + spikes));
    }
    return charged;
  }
}
