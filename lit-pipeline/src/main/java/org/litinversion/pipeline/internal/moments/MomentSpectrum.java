package org.litinversion.pipeline.internal.moments;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.MomentMatrices;

/** The lines that some Chebyshev moments stand for. */
final class MomentSpectrum {
  /** The time grows with the cube of their number, and these take some seconds. */
  static final int MOST = 2000;

  /** Moments without errors may be off by this share of μ_0, as after a run in single precision. */
  private static final double UNSTATED = 1e-4;

  /** Moments that are this many errors in size are no noise. */
  private static final double CLEAR = 2;

  /** From their second quarter to their last, 1/n falls to 0.4, and a line keeps 1. */
  private static final double KEPT = 0.7;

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
              "no non-negative response on the interval has these moments. "
                  + (data.hasStatedErrors()
                      ? "Their errors may be too small"
                      : "They count as exact, so state their errors if they are noisy")
                  + ". Otherwise they may have been computed on an interval that leaves out part of"
                  + " the spectrum, or damped, or scaled unevenly, as by halving the first. If the"
                  + " response changes sign, declare it signed")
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
   * Whether one of some lines stays as it is with fewer moments, to a tenth of its strength and of
   * its gap. The nodes of a continuum do not: they move apart, and each gains a third.
   */
  static boolean isSettled(Line line, List<Line> all, List<Line> earlier) {
    Line before = nearest(earlier, line);
    double gap =
        all.stream()
            .mapToDouble(other -> Math.abs(other.energy() - line.energy()))
            .filter(distance -> distance > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Math.abs(before.strength() - line.strength()) < line.strength() / 10
        && Math.abs(before.energy() - line.energy()) < gap / 10;
  }

  /**
   * Whether they show other lines than some declared ones. The moments of a continuum fade, at
   * least as 1/n. Those of lines swing on for ever.
   */
  static boolean swingOn(ChebyshevMoments data, List<Double> declared) {
    int size = data.values().length;
    if (size / 4 <= declared.size()) {
      return false;
    }
    double late = pull(data, declared, 3 * size / 4, size);
    return late > CLEAR && late > KEPT * pull(data, declared, size / 4, size / 2);
  }

  /** The root mean square of some moments over their errors, without what some lines can give. */
  private static double pull(ChebyshevMoments data, List<Double> lines, int from, int to) {
    double[] errors = Stated.errors(data);
    UnaryOperator<double[]> weighed =
        rows -> IntStream.range(from, to).mapToDouble(n -> rows[n] / errors[n]).toArray();
    double[] rest = weighed.apply(data.values());
    double length =
        lines.isEmpty()
            ? Vectors.norm(rest)
            : GramSchmidt.pivoted(
                    lines.stream().map(data::ofLine).map(weighed).toArray(double[][]::new),
                    Math.ulp(1.0f),
                    Progress.none())
                .removeFrom(rest);
    return length / Math.sqrt(to - from);
  }
}
