package org.litinversion.wavelet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Interval;

/** The numbers N_m of wavelets on each scale m = 0 … M. */
record WaveletSet(List<Integer> counts) {
  private static final int MOST_SCALES = 3;

  /** Twice the largest of table I. */
  private static final int MOST_WAVELETS = 511;

  static final String DOMAIN =
      "1 to " + MOST_SCALES + " counts from 1 to " + MOST_WAVELETS + ", such as 63,31,15";

  /** Table I of the paper. */
  static final List<WaveletSet> TABLE =
      Stream.of(
              "15 31 63 127 255",
              "7,7 15,15 31,31 63,63 127,127 255,255 15,7 31,15 63,31 127,63 255,127",
              "7,7,7 15,15,15 31,31,31 63,63,63 127,127,127",
              "31,15,7 63,31,15 127,63,31 255,127,63")
          .flatMap(row -> Arrays.stream(row.split(" ", -1)))
          .map(text -> parse(text).orElseThrow())
          .toList();

  static Optional<WaveletSet> parse(String text) {
    List<Integer> counts =
        Arrays.stream(text.split(",", -1)).map(count -> Integer.valueOf(count.strip())).toList();
    boolean valid =
        counts.size() <= MOST_SCALES && counts.stream().allMatch(n -> n >= 1 && n <= MOST_WAVELETS);
    return valid ? Optional.of(new WaveletSet(counts)) : Optional.empty();
  }

  int size() {
    return counts.stream().mapToInt(n -> n).sum();
  }

  /** The rows of hats φ(α (ω − ω_{m,n}) / 2^m). */
  List<Hats> scales(Interval range, double alpha) {
    return IntStream.range(0, counts.size())
        .mapToObj(m -> new Hats(range, counts.get(m), Math.scalb(alpha, -m)))
        .toList();
  }

  @Override
  public String toString() {
    return counts.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
