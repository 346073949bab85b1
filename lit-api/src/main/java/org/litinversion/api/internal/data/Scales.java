package org.litinversion.api.internal.data;

import java.util.stream.DoubleStream;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;

/**
 * The lengths in energy that a problem's data set. Meshes, quadratures and cells take theirs from
 * here; for a table of L each of them is σ_I.
 */
public record Scales(Data data, Interval span) {
  /** Ends the walk along a resolution that tends to zero. */
  private static final int MOST_STEPS = 100_000;

  /** Keeps a panel from being split for the rounding of its edges. */
  private static final double MARGIN = 1e-6;

  public static Scales of(Problem problem) {
    return new Scales(problem.data(), problem.span());
  }

  /** The resolution at an energy, or at the nearest one that the data speak for. */
  public double at(double omega) {
    Interval range = data.range();
    double nearest = Math.max(range.from(), Math.min(range.to(), omega));
    double resolution = data.resolution(nearest);
    if (!(resolution > 0 && Double.isFinite(resolution))) {
      throw new InvalidInputException(
          "the resolution of the "
              + data.kind()
              + " data must be positive and finite, but is "
              + resolution
              + " at omega = "
              + nearest);
    }
    return resolution;
  }

  /** The resolution at the threshold. */
  public double onset() {
    return at(span.from());
  }

  /**
   * The distance over which the kernel is smooth: the resolution, or that from the data's range.
   */
  public double smoothOver(double omega) {
    return Math.max(at(omega), Math.max(data.range().from() - omega, omega - data.range().to()));
  }

  /** The energy above which there can be no strength; may be infinite. */
  public double end() {
    return data.support().map(Interval::to).orElse(Double.POSITIVE_INFINITY);
  }

  /** Energies from the threshold to the end of the data, this share of the resolution apart. */
  public double[] steps(double share) {
    DoubleStream.Builder energies = DoubleStream.builder();
    int count = 0;
    for (double at = span.from(); at < span.to(); at += share * at(at)) {
      if (++count * share > MOST_STEPS) {
        throw new InvalidInputException(
            "the resolution of the "
                + data.kind()
                + " data is far too fine for their range, at omega = "
                + at);
      }
      energies.add(at);
    }
    return energies.add(span.to()).build().toArray();
  }

  /** The harmonic mean of the resolution, from the threshold to the end of the data. */
  public double typical() {
    double[] steps = steps(1);
    double count = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = 1; k < steps.length; k++) {
      double here = at((steps[k - 1] + steps[k]) / 2);
      count += (steps[k] - steps[k - 1]) / here;
      least = Math.min(least, here);
      most = Math.max(most, here);
    }
    // Rounding must not move a constant.
    return Math.max(least, Math.min(most, span.length() / count));
  }

  /** How many details the data can tell apart over that span: ∫ dω / resolution. */
  public double widths() {
    return span.length() / typical();
  }

  /** Some ascending edges, halved until none in the span is a share of the resolution apart. */
  public double[] split(double[] edges, double share) {
    DoubleStream.Builder all = DoubleStream.builder().add(edges[0]);
    for (int k = 1; k < edges.length; k++) {
      halve(edges[k - 1], edges[k], share, all);
    }
    return all.build().toArray();
  }

  private void halve(double from, double to, double share, DoubleStream.Builder edges) {
    double middle = (from + to) / 2;
    if (middle < span.to()
        && middle > from
        && middle < to
        && to - from > (1 + MARGIN) * share * Math.min(at(from), at(to))) {
      halve(from, middle, share, edges);
      halve(middle, to, share, edges);
    } else {
      edges.add(to);
    }
  }
}
