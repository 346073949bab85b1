package org.litinversion.kernel.internal.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;

/** Chooses a width, a threshold and a σ_R grid from where the lines lie. */
public final class Spacing {
  /** Lines weaker than this share of the strongest leave no trace in a transform. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The width is set by the gaps at the lines that hold this share of the strength. */
  private static final double GAP_SHARE = 0.8;

  /**
   * Under a Lorentzian, a comb of spacing d leaves 2 exp(−2π σ_I/d): under 0.1% at σ_I = 1.25 d.
   */
  private static final double WIDTH_PER_GAP = 1.25;

  /** The grid reaches this share of the strength, and some widths beyond. */
  private static final double COVERED = 0.99;

  private static final double MARGIN_BELOW = 2;
  private static final double MARGIN_ABOVE = 4;

  /** A narrower σ_I than this share of the range buys no resolution that a dense spectrum needs. */
  private static final double LEAST_WIDTH = 0.02;

  /** A longer grid would pass the limit on points. */
  private static final int MOST_WIDTHS = 100_000;

  private static final int LEAST_POINTS = 201;
  private static final int POINTS_PER_WIDTH = 8;

  private final double lowest;
  private final double[] energies;
  private final double[] strengths;

  private Spacing(double lowest, double[] energies, double[] strengths) {
    this.lowest = lowest;
    this.energies = energies;
    this.strengths = strengths;
  }

  /** The continuum's lines: those from the threshold on that are not the nearest to a pole. */
  public static Spacing of(List<Line> all, List<Double> poles, OptionalDouble threshold) {
    List<Line> lines = new ArrayList<>(all);
    for (double pole : poles) {
      // Lanczos repeats converged lines, so all that coincide with the nearest go too.
      double[] distances =
          lines.stream().mapToDouble(l -> Math.abs(l.energy() - pole)).sorted().toArray();
      if (distances.length > 0) {
        double reach = distances[0] + Levels.COINCIDENT * distances[distances.length - 1];
        lines.removeIf(line -> Math.abs(line.energy() - pole) <= reach);
      }
    }
    threshold.ifPresent(start -> lines.removeIf(line -> line.energy() < start));
    double lowest =
        DoubleStream.concat(poles.stream().mapToDouble(p -> p), threshold.stream())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Line> few =
        lines.isEmpty() ? lines : Reduction.of(lines, threshold.orElse(lines.get(0).energy()));
    double strongest = few.stream().mapToDouble(l -> Math.abs(l.strength())).max().orElse(0);
    SortedMap<Double, Double> merged = new TreeMap<>();
    few.stream()
        .filter(line -> Math.abs(line.strength()) > NEGLIGIBLE * strongest)
        .forEach(line -> merged.merge(line.energy(), Math.abs(line.strength()), Double::sum));
    if (merged.isEmpty()) {
      throw new InvalidInputException("there is no strength in the continuum");
    }
    double[] energies = merged.keySet().stream().mapToDouble(e -> e).toArray();
    double[] strengths = merged.values().stream().mapToDouble(s -> s).toArray();
    return new Spacing(lowest, energies, strengths);
  }

  public double sigmaI() {
    if (energies.length < 2 && lowest < energies[0]) {
      return (energies[0] - lowest) / MARGIN_ABOVE;
    }
    if (energies.length < 2) {
      throw new InvalidInputException(
              "a single line has no spacing; state the threshold or sigma_I")
          .withRemedies(Remedy.Kind.THRESHOLD, Remedy.Kind.SIGMA_I);
    }
    double gap = quantile(this::gap, GAP_SHARE);
    return Math.max(WIDTH_PER_GAP * gap, LEAST_WIDTH * (top() - energies[0]));
  }

  /** The larger of a line's two gaps, since Lanczos repeats converged lines. */
  private double gap(int k) {
    return Math.max(
        energies[Math.min(k + 1, energies.length - 1)] - energies[k],
        energies[k] - energies[Math.max(k - 1, 0)]);
  }

  /** One gap, but at most one width, below the lowest line. */
  public double threshold(double sigmaI) {
    return energies[0] - (energies.length > 1 ? Math.min(sigmaI, gap(0)) : sigmaI);
  }

  /** From below the threshold and the lines to beyond nearly all of the strength. */
  public double[] grid(double sigmaI) {
    Interval range =
        new Interval(
            Math.min(lowest, energies[0]) - MARGIN_BELOW * sigmaI, top() + MARGIN_ABOVE * sigmaI);
    if (range.length() > MOST_WIDTHS * sigmaI) {
      throw new InvalidInputException(
              "the strength spreads over more than "
                  + MOST_WIDTHS
                  + " sigma_I; check its unit, or give the grid of sigma_R")
          .withRemedies(Remedy.Kind.SIGMA_R);
    }
    return range.points(
        Math.max(LEAST_POINTS, (int) (POINTS_PER_WIDTH * range.length() / sigmaI + 1e-6)));
  }

  private double top() {
    return quantile(k -> energies[k], COVERED);
  }

  private double quantile(IntToDoubleFunction value, double share) {
    double wanted = share * Arrays.stream(strengths).sum();
    double sum = 0;
    double reached = 0;
    for (int k :
        IntStream.range(0, energies.length)
            .boxed()
            .sorted(Comparator.comparingDouble(value::applyAsDouble))
            .toList()) {
      if (sum < wanted) {
        reached = value.applyAsDouble(k);
      }
      sum += strengths[k];
    }
    return reached;
  }
}
