package org.litinversion.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.kernel.internal.linear.Vectors;

/** Several inversions of one response, side by side. */
public final class Comparison {
  /**
   * One inversion: its result, or else why it failed.
   *
   * @param distance the relative L2 distance from the pointwise median of the other results, over
   *     the range that all trust
   */
  public record Entry(
      String label, Optional<Result> result, Optional<String> failure, OptionalDouble distance) {}

  private final List<Entry> entries;
  private final List<List<Remedy>> remedies;

  private Comparison(List<Entry> entries, List<List<Remedy>> remedies) {
    this.entries = entries;
    this.remedies = remedies;
  }

  static Comparison of(
      List<String> labels, BiFunction<Integer, Progress, Result> run, Progress progress) {
    List<Entry> entries = new ArrayList<>();
    List<List<Remedy>> remedies = new ArrayList<>(Collections.nCopies(labels.size(), List.of()));
    double count = labels.size();
    for (int k = 0; k < labels.size(); k++) {
      Optional<Result> result = Optional.empty();
      Optional<String> failure = Optional.empty();
      try {
        result = Optional.of(run.apply(k, progress.part(k / count, (k + 1) / count)));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        failure = Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        if (e instanceof InvalidInputException refusal) {
          remedies.set(k, refusal.remedies());
        }
      }
      entries.add(new Entry(labels.get(k), result, failure, OptionalDouble.empty()));
    }
    return new Comparison(withDistances(entries), List.copyOf(remedies));
  }

  private static List<Entry> withDistances(List<Entry> entries) {
    List<Result> results = entries.stream().flatMap(entry -> entry.result.stream()).toList();
    double from = results.stream().mapToDouble(r -> r.trusted().from()).max().orElse(0);
    double to =
        results.stream()
            .mapToDouble(r -> Math.min(r.trusted().to(), r.problem().span().to()))
            .min()
            .orElse(0);
    if (results.size() < 2 || from >= to) {
      return List.copyOf(entries);
    }
    double[] omega = new Interval(from, to).points(401);
    List<double[]> samples = results.stream().map(r -> r.response().at(omega)).toList();
    List<Entry> measured = new ArrayList<>();
    int next = 0;
    for (Entry entry : entries) {
      OptionalDouble distance =
          entry.result.isEmpty()
              ? OptionalDouble.empty()
              : OptionalDouble.of(distance(samples, next++));
      measured.add(new Entry(entry.label, entry.result, entry.failure, distance));
    }
    return List.copyOf(measured);
  }

  private static double distance(List<double[]> samples, int own) {
    double[] median = new double[samples.get(own).length];
    Arrays.setAll(
        median,
        i -> {
          double[] others =
              IntStream.range(0, samples.size())
                  .filter(k -> k != own)
                  .mapToDouble(k -> samples.get(k)[i])
                  .toArray();
          return new Median().evaluate(others);
        });
    return Vectors.relativeDistance(samples.get(own), median);
  }

  /** The inversions, in the order in which they were given. */
  public List<Entry> entries() {
    return entries;
  }

  /** The remedies for the failure of the entry with an index. */
  public List<Remedy> remedies(int index) {
    return remedies.get(index);
  }
}
