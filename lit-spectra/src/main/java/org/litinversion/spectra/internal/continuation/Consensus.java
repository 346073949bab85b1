package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Weighs candidates by how well others confirm them. Each family, such as the fits on one contour,
 * errs in its own way, so a candidate's distance from the nearest of other families estimates its
 * error.
 */
final class Consensus {
  /** Candidates are compared at this many even steps in k, up to a little beyond the bulk. */
  private static final int POINTS = 160;

  private static final double REACH = 1.15;

  /** The step of that grid. */
  static final double STEP = REACH / POINTS;

  /** A fit that misses G on its contour is off by at least this many times as much on the axis. */
  private static final double AMPLIFICATION = 5;

  /** Negative strength is an error, and as much again lies beside it. */
  private static final double NEGATIVITY = 2;

  /** Later candidates have next to no weight. */
  private static final int KEPT = 60;

  /** No candidate is believed beyond this, so that exact agreement takes no infinite weight. */
  private static final double ROUNDING = 1e-12;

  /** A candidate with its family and its estimated L2 error. */
  record Entry(Candidate candidate, int family, double error) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sampled(Candidate candidate, int family, double[] values) {}

  private Consensus() {}

  /** The best candidates, the best first. */
  static List<Entry> rank(
      List<List<Candidate>> families,
      boolean signed,
      int witnesses,
      Parallel parallel,
      Progress progress) {
    List<Sampled> all =
        parallel
            .map(
                families.size(),
                progress.part(0, 0.5),
                f -> families.get(f).stream().map(c -> new Sampled(c, f, sample(c))).toList())
            .stream()
            .flatMap(List::stream)
            .filter(one -> Double.isFinite(Vectors.norm(one.values)))
            .toList();
    if (all.isEmpty()) {
      throw new InversionException("no rational function follows this spectrum");
    }
    double[] norms = all.stream().mapToDouble(one -> Vectors.norm(one.values)).sorted().toArray();
    // A lower quartile, since fits that have begun to rebuild the lines are far larger.
    double size = norms[norms.length / 4];
    return parallel
        .map(
            all.size(),
            progress.part(0.5, 1),
            i -> {
              Sampled one = all.get(i);
              double negative =
                  signed
                      ? 0
                      : Vectors.norm(Arrays.stream(one.values).map(v -> Math.min(0, v)).toArray());
              return new Entry(
                  one.candidate,
                  one.family,
                  disagreement(one, all, families.size(), witnesses)
                      + NEGATIVITY * negative
                      + (AMPLIFICATION * one.candidate.residual() + ROUNDING) * size);
            })
        .stream()
        .sorted(Comparator.comparingDouble(Entry::error))
        .limit(KEPT)
        .toList();
  }

  /** Values whose Euclidean norm is the L2 norm in energy. */
  private static double[] sample(Candidate candidate) {
    double[] values = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double k = STEP * (i + 1);
      values[i] = Math.sqrt(2 * k * STEP) * candidate.at(k);
    }
    return values;
  }

  private static double disagreement(Sampled one, List<Sampled> all, int families, int witnesses) {
    double[] nearest = new double[families];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (Sampled other : all) {
      double square = 0;
      for (int i = 0; i < POINTS; i++) {
        double difference = one.values[i] - other.values[i];
        square += difference * difference;
      }
      nearest[other.family] = Math.min(nearest[other.family], square);
    }
    return Math.sqrt(
        Arrays.stream(nearest)
            .filter(Double::isFinite)
            .sorted()
            .skip(1)
            .limit(witnesses)
            .average()
            .orElse(0));
  }

  /** Weights that fall as a power of the estimated error, and add up to 1. */
  static double[] weights(List<Entry> entries, double power) {
    double least = entries.stream().mapToDouble(Entry::error).min().orElseThrow();
    double[] odds =
        entries.stream().mapToDouble(entry -> Math.pow(least / entry.error, power)).toArray();
    return Vectors.scaled(1 / Arrays.stream(odds).sum(), odds);
  }
}
