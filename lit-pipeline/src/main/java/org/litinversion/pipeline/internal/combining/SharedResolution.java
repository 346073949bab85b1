package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Resolution;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.internal.linear.Vectors;

/** Results can be put together only if they are folded alike, or not at all. */
public final class SharedResolution {
  /** Two functions are compared at this many energies, each with as many sources. */
  private static final int POINTS = 7;

  /** They are the same if they differ by no more than this share, as rounding makes them. */
  private static final double SAME = 1e-9;

  private SharedResolution() {}

  /** Refuses results that are not folded alike. */
  public static Optional<Resolution> of(List<Result> results) {
    Optional<Resolution> first = results.get(0).solution().resolution();
    for (int k = 1; k < results.size(); k++) {
      Optional<Resolution> other = results.get(k).solution().resolution();
      if (!first.equals(other)
          && (first.isEmpty() || other.isEmpty() || !alike(first.get(), other.get(), results))) {
        throw new InvalidInputException(
            "the results are not folded alike, so together they would be the fold of no response:"
                + " result 1 has "
                + words(first)
                + ", and result "
                + (k + 1)
                + " has "
                + (words(first).equals(words(other)) ? "another of that name" : words(other)));
      }
    }
    return first;
  }

  /** A solution that is made of some results, with their resolution. */
  static Solution addedTo(Solution whole, List<Result> parts) {
    return of(parts).map(whole::foldedWith).orElse(whole);
  }

  private static String words(Optional<Resolution> resolution) {
    return resolution.map(one -> "the resolution " + one).orElse("no resolution");
  }

  /** A method makes a new function in each run, which may well be the same one. */
  private static boolean alike(Resolution a, Resolution b, List<Result> results) {
    double from = results.stream().mapToDouble(one -> one.trusted().from()).max().orElseThrow();
    double to = results.stream().mapToDouble(one -> one.trusted().to()).min().orElseThrow();
    return a.name().equals(b.name())
        && from < to
        && Arrays.stream(new Interval(from, to).points(POINTS))
            .allMatch(
                omega -> {
                  double[] sources = new Interval(omega, omega + 2 * a.width(omega)).points(POINTS);
                  return Vectors.relativeDistance(b.at(omega).at(sources), a.at(omega).at(sources))
                      <= SAME;
                });
  }
}
