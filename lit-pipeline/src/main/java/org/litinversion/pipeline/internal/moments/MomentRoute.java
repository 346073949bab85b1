package org.litinversion.pipeline.internal.moments;

import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.kernel.internal.spectra.MomentMatrices;

/**
 * What a method gets of a problem with Chebyshev moments: a spectrum if they are many, and precise
 * or those of separate lines, and else the moments as rows.
 *
 * @param problem the one to solve
 * @param lines those of the spectrum, if the moments became one
 */
public record MomentRoute(
    Problem given, ChebyshevMoments moments, Problem problem, List<Line> lines) {
  /** Fewer lines show less of a continuum than a smooth fit of their moments does. */
  private static final int MANY = 16;

  /** A line counts if it has this share of the strength of the strongest in the continuum. */
  private static final double FAINT = 1e-3;

  /** Errors below this share of μ_0 move the lines less than their continuation is in doubt. */
  private static final double PRECISE = 1e-6;

  /** The mesh of a smooth fit follows no more. */
  private static final int MOST_ROWS = 500;

  public static MomentRoute of(Problem given, ChebyshevMoments moments) {
    if (!given.signed()) {
      MomentSpectrum.requirePossible(moments);
    }
    List<Line> lines = spectrum(given, MomentSpectrum.used(moments));
    if (lines.isEmpty()) {
      if (given.threshold() < moments.range().from()) {
        throw new InvalidInputException(
                "the threshold, "
                    + given.threshold()
                    + ", lies below the interval of the moments, which starts at "
                    + moments.range().from())
            .withRemedies(Remedy.Kind.THRESHOLD, Remedy.Kind.INTERVAL);
      }
      return new MomentRoute(
          given,
          moments,
          given.withData(moments.restrict(new Interval(0, MOST_ROWS - 1))),
          List.of());
    }

    Spectrum spectrum = Spectrum.ofLines(lines);
    Transform rows =
        Sampling.of(spectrum)
            .withLevels(declared(given))
            .withThreshold(given.threshold())
            .transform();
    return new MomentRoute(given, moments, given.withTransform(rows).withSpectrum(spectrum), lines);
  }

  /** The lines to work from; none where a smooth fit does better. */
  private static List<Line> spectrum(Problem given, ChebyshevMoments data) {
    // A smooth fit weighs noise better, but it would follow the single lines of a finite basis.
    if (given.signed() || !(arePrecise(data) || MomentSpectrum.swingOn(data, declared(given)))) {
      return List.of();
    }
    List<Line> all = MomentSpectrum.lines(data);
    List<Line> above = all.stream().filter(line -> line.energy() >= given.threshold()).toList();
    double least = FAINT * above.stream().mapToDouble(Line::strength).max().orElse(0);
    if (above.stream().filter(line -> line.strength() > least).count() >= MANY) {
      return all;
    }
    // A few lines are the answer if they are true ones, and hold most of that strength.
    List<Line> earlier = MomentSpectrum.earlierLines(data);
    double surplus =
        above.stream()
            .mapToDouble(
                line ->
                    MomentSpectrum.isSettled(line, all, earlier)
                        ? line.strength()
                        : -line.strength())
            .sum();
    return surplus >= 0 ? all : List.of();
  }

  private static boolean arePrecise(ChebyshevMoments data) {
    return Vectors.largest(Stated.errors(data)) <= PRECISE * data.values()[0];
  }

  private static List<Double> declared(Problem problem) {
    return Stream.concat(problem.poles().stream(), problem.knownLines().stream().map(Line::energy))
        .toList();
  }

  /** The result with a word on the route, and a warning if the moments contradict the threshold. */
  public Result described(Result found) {
    int count = moments.values().length;
    int used = Math.min(count, lines.isEmpty() ? MOST_ROWS : MomentSpectrum.MOST);
    String route =
        !lines.isEmpty()
            ? "taken as a spectrum of " + lines.size() + " lines"
            : "fitted as rows, since "
                + (given.signed()
                    ? "the response is signed"
                    : "they are too few or too noisy for a spectrum");
    String how =
        (used < count ? "the first of " + count + ", " : "")
            + "on the interval from "
            + moments.range().from()
            + " to "
            + moments.range().to()
            + ", "
            + route;
    Result result =
        found.annotated(s -> s.trustedIn(upToTheInterval(s)).withSetting("moments", used, how));
    return (lines.isEmpty() ? missesStrengthBelow(found) : hasContinuumBelow())
        ? result.annotated(
            s ->
                s.withWarning(
                    "moments-mismatch",
                    "no non-negative response that starts at the threshold, "
                        + Words.brief(given.threshold())
                        + ", has these moments. Check the interval, the threshold and the poles,"
                        + " and give the moments without any damping such as Jackson's"))
        : result;
  }

  /** Beyond both the interval and the response there is nothing to trust. */
  private Interval upToTheInterval(Solution solution) {
    double end = Math.max(moments.range().to(), solution.end());
    return new Interval(solution.trusted().from(), Math.min(solution.trusted().to(), end));
  }

  /** The product of R, x − threshold, and x − pole for each pole below, is nowhere negative. */
  private boolean missesStrengthBelow(Result found) {
    if (given.signed()) {
      return false;
    }
    MomentMatrices product =
        MomentMatrices.of(MomentSpectrum.used(moments)).times(x(given.threshold()));
    for (double energy : declared(given)) {
      if (energy < given.threshold() && product.moments().length > 1) {
        product = product.times(x(energy));
      }
    }
    // Beside a fit that passes its audit, a trace is the rounding of the threshold or of a pole.
    return !product.arePossible(
        found.audit().contradictions().isEmpty() ? PRECISE * moments.values()[0] : 0);
  }

  private double x(double omega) {
    return 2 * (omega - moments.range().from()) / moments.range().length() - 1;
  }

  /** Levels may lie there, and the highest may be unresolved. Several such lines are no levels. */
  private boolean hasContinuumBelow() {
    List<Line> below = lines.stream().filter(line -> line.energy() < given.threshold()).toList();
    if (below.size() < declared(given).size() + 2 || Levels.mayCrowd(given)) {
      return false;
    }
    List<Line> earlier = MomentSpectrum.earlierLines(MomentSpectrum.used(moments));
    return below.stream().filter(line -> !MomentSpectrum.isSettled(line, lines, earlier)).count()
        > 1;
  }
}
