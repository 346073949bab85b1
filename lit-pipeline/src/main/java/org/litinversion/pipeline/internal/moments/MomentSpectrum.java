package org.litinversion.pipeline.internal.moments;

import java.util.Comparator;
import java.util.List;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;
import org.litinversion.kernel.internal.spectra.MomentMatrices;

/** The lines that some Chebyshev moments stand for. */
final class MomentSpectrum {
  /** The time grows with the cube of their number, and these take some seconds. */
  static final int MOST = 2000;

  /** Moments without errors may be off by this share of μ_0, as after a run in single precision. */
  private static final double UNSTATED = 1e-4;

  private MomentSpectrum() {}

  /** As many as are turned into lines. */
  static ChebyshevMoments used(ChebyshevMoments all) {
    return all.restrict(new Interval(0, MOST - 1));
  }

  /** Refuses moments that no non-negative response on their interval has. */
  static void requirePossible(ChebyshevMoments all) {
    ChebyshevMoments data = used(all);
    double slack = data.hasStatedErrors() ? 0 : UNSTATED * Math.abs(data.values()[0]);
    if (!MomentMatrices.of(data).arePossible(slack)) {
      throw new InvalidInputException(
              "no non-negative response on the interval has these moments. They may have been"
                  + " computed on an interval that leaves out part of the spectrum, or damped, or"
                  + " scaled unevenly, as by halving the first. If they are noisy, "
                  + (data.hasStatedErrors() ? "their errors are too small" : "state their errors")
                  + "; if the response changes sign, declare it signed")
          .withRemedies(Remedy.Kind.INTERVAL, Remedy.Kind.SIGNED);
    }
  }

  /** By ascending energy. */
  static List<Line> lines(ChebyshevMoments data) {
    Interval interval = data.range();
    return MomentMatrices.of(data).lines().stream()
        .map(
            line ->
                Line.of(
                    interval.from() + interval.length() * (1 + line.energy()) / 2, line.strength()))
        .toList();
  }

  /** The same from the first three quarters of the moments. A true line does not move. */
  static List<Line> earlierLines(ChebyshevMoments data) {
    return lines(data.restrict(new Interval(0, Math.max(1, 0.75 * data.values().length - 1))));
  }

  /** The one among some lines that lies nearest to another, or else one of no strength there. */
  static Line nearest(List<Line> lines, Line other) {
    return lines.stream()
        .min(Comparator.comparingDouble(line -> Math.abs(line.energy() - other.energy())))
        .orElse(Line.of(other.energy(), 0));
  }

  /**
   * Whether a line keeps its strength with fewer moments. The nodes of a continuum do not: they
   * move apart, and each gains a third.
   */
  static boolean isSettled(Line line, List<Line> earlier) {
    return Math.abs(nearest(earlier, line).strength() - line.strength()) < line.strength() / 10;
  }
}
