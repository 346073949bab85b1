package org.litinversion.pipeline.internal.moments;

import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.kernel.internal.spectra.MomentMatrices;

/**
 * What a method gets of a problem with Chebyshev moments: a spectrum if they are many and precise,
 * and else the moments as rows.
 *
 * @param problem the one to solve
 * @param lines those of the spectrum, if the moments became one
 */
public record MomentRoute(
    Problem given, ChebyshevMoments moments, Problem problem, List<Line> lines) {
  /** Fewer moments give too few lines to continue. */
  private static final int MANY = Integer.getInteger("many", 48);

  /**
   * A spectrum's band leaves out the errors of the moments, so they must be below this share of
   * μ_0.
   */
  private static final double PRECISE = Double.parseDouble(System.getProperty("precise", "1e-6"));

  public static MomentRoute of(Problem given, ChebyshevMoments moments) {
    if (!given.signed()) {
      MomentSpectrum.requirePossible(moments);
    }
    ChebyshevMoments used = MomentSpectrum.used(moments);
    double[] values = used.values();
    if (given.signed()
        || values.length < MANY
        || Vectors.largest(Stated.errors(used)) > PRECISE * values[0]) {
      if (given.threshold() < moments.range().from()) {
        throw new InvalidInputException(
                "the threshold, "
                    + given.threshold()
                    + ", lies below the interval of the moments, which starts at "
                    + moments.range().from())
            .withRemedies(Remedy.Kind.THRESHOLD, Remedy.Kind.INTERVAL);
      }
      return new MomentRoute(given, moments, given, List.of());
    }
    List<Line> lines = MomentSpectrum.lines(used);
    Spectrum spectrum = Spectrum.ofLines(lines);
    Transform rows =
        Sampling.of(spectrum)
            .withLevels(declared(given))
            .withThreshold(given.threshold())
            .transform();
    return new MomentRoute(given, moments, given.withTransform(rows).withSpectrum(spectrum), lines);
  }

  private static List<Double> declared(Problem problem) {
    return Stream.concat(problem.poles().stream(), problem.knownLines().stream().map(Line::energy))
        .toList();
  }

  /** The result with a word on the route, and a warning if the moments contradict the threshold. */
  public Result described(Result found) {
    int count = moments.values().length;
    int used = Math.min(count, MomentSpectrum.MOST);
    Result result =
        found.annotated(
            s ->
                lines.isEmpty()
                    ? s.withSetting(
                        "moments",
                        count,
                        given.signed()
                            ? "fitted as rows, since the response is signed"
                            : "too few or too noisy for a spectrum, so fitted as rows")
                    : s.withSetting(
                        "moments",
                        used,
                        (used < count ? "the first of " + count + "; " : "")
                            + "many and precise, so taken as a spectrum of "
                            + lines.size()
                            + " lines"));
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

  /** The product of R, x − threshold, and x − pole for each pole below, is nowhere negative. */
  private boolean missesStrengthBelow(Result found) {
    if (given.signed() || found.audit().contradictions().isEmpty()) {
      return false;
    }
    MomentMatrices product =
        MomentMatrices.of(MomentSpectrum.used(moments)).times(x(given.threshold()));
    for (double energy : declared(given)) {
      if (energy < given.threshold() && product.moments().length > 1) {
        product = product.times(x(energy));
      }
    }
    return !product.arePossible(0);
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
    return below.stream().filter(line -> !MomentSpectrum.isSettled(line, earlier)).count() > 1;
  }
}
