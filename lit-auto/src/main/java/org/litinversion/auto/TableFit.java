package org.litinversion.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.continuation.Continuation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.lines.TableLines;

/** Decides between a smooth fit of a table and the continuation of the lines behind it. */
final class TableFit {
  /** The shares of the work at which the search for a ripple and the first solution end. */
  private static final double SEARCHED = 0.3;

  private static final double FITTED = 0.8;

  /** Lines can be read from a table whose noise is this many times below their trace in it. */
  private static final double PRECISE = 100;

  /** A smooth fit that is closer than this has found all that there is. */
  private static final double CLOSE = 1e-6;

  /** Where no ripple is seen, lines must stand apart with this share of the strength. */
  private static final double APART = 0.5;

  /** A smooth fit that follows the data gives way only to lines with this share. */
  private static final double ALL_APART = 0.99;

  /** One σ_I from a bare line, L has fallen to a half, or a little more with neighbours. */
  private static final double LINE_FALL = 0.55;

  /** No smooth fit of a rippled table has a band narrower than this share of the response. */
  private static final double NARROW = 0.03;

  /** A smooth fit with less than this share of the lines' strength took some of it for ripple. */
  private static final double KEPT = 0.97;

  /** Bands are compared at this many energies. */
  private static final int POINTS = 400;

  private final Problem problem;
  private final Continuation continuation;
  private final Parallel parallel;
  private @Nullable TableLines searched;

  TableFit(Problem problem, Continuation continuation, Parallel parallel) {
    this.problem = problem;
    this.continuation = continuation;
    this.parallel = parallel;
  }

  Solution solve(Progress progress) {
    // A smooth fit is slowest on bare lines, where it is of no use.
    if (!problem.signed()
        && peaksLikeALine()
        && areBare(lines(progress))
        && lines(progress).levels().isEmpty()) {
      return continuation.of(lines(progress), progress);
    }
    SmoothFit smooth = new SmoothFit(problem, progress.part(0, SEARCHED));
    // Only positivity singles out the lines behind a table.
    if (problem.signed()) {
      return smooth.solve(parallel, progress.part(SEARCHED, 1));
    }
    if (isRippled(smooth)) {
      return ofLines(lines(progress), smooth, progress.part(SEARCHED, 1));
    }
    Solution solution = smooth.solve(parallel, progress.part(SEARCHED, FITTED));
    boolean spiked = isSpiked(solution);
    if (!spiked && !SmoothFit.fellShort(solution, Math.max(CLOSE, PRECISE * smooth.noise()))) {
      return solution;
    }
    TableLines lines = lines(progress);
    if (!(spiked && areBare(lines)) && !SmoothFit.fellShort(solution, PRECISE * lines.misfit())) {
      return solution;
    }
    return lines.levels().isEmpty() && lines.isolatedShare() <= APART
        ? solution
        : ofLines(lines, smooth, progress.part(FITTED, 1));
  }

  /** The search can take seconds, so it runs once, and only if it is needed. */
  private TableLines lines(Progress progress) {
    if (searched == null) {
      searched = TableLines.of(problem, progress.silent());
    }
    return searched;
  }

  /** Whether a smooth fit imitates a line, with a quarter of its strength within a tenth of σ_I. */
  private boolean isSpiked(Solution solution) {
    Interval range = problem.covered();
    int perTenth = 4;
    double[] values =
        solution
            .continuum()
            .at(
                range.points(
                    2 + (int) (10 * perTenth * range.length() / problem.transform().sigmaI())));
    return perTenth * Vectors.largest(values) > Arrays.stream(values).sum() / 4;
  }

  private static boolean areBare(TableLines lines) {
    return lines.isolatedShare() > ALL_APART && lines.misfitWarning().isEmpty();
  }

  /** Whether L falls from its maximum in the continuum as a single Lorentzian does. */
  private boolean peaksLikeALine() {
    Transform data = problem.withoutKnownLines().byWidth().get(0);
    int top =
        IntStream.range(0, data.size())
            .reduce((a, b) -> data.value(b) > data.value(a) ? b : a)
            .orElseThrow();
    double at = data.sigmaR(top);
    double width = data.sigmaI();
    Curve curve = Curve.of(data.sigmaR(), data.values());
    return at > problem.threshold()
        && problem.poles().stream().allMatch(pole -> Math.abs(pole - at) > width)
        && data.range().contains(at - width)
        && data.range().contains(at + width)
        && curve.at(at - width) + curve.at(at + width) < 2 * LINE_FALL * data.value(top);
  }

  private static boolean isRippled(SmoothFit smooth) {
    return smooth.ripple() > PRECISE * smooth.noise();
  }

  /** Levels that the lines show below the threshold become poles of any smooth fit. */
  private Solution ofLines(TableLines lines, SmoothFit plain, Progress progress) {
    if (lines.levels().isEmpty()) {
      return choose(lines, plain, progress);
    }
    Problem declared = problem;
    for (double level : lines.levels()) {
      declared = declared.withPole(level);
    }
    return choose(lines, new SmoothFit(declared, progress.silent()), progress)
        .withSetting(
            "levels",
            lines.levels().size(),
            "found below the threshold; no error includes that of their energies, so give them as"
                + " poles where they are known");
  }

  private Solution choose(TableLines lines, SmoothFit smooth, Progress progress) {
    boolean apart = lines.isolatedShare() > APART;
    if (!isRippled(smooth)) {
      return apart
          ? continuation.of(lines, progress.part(0, 0.5))
          : smooth.solve(parallel, progress);
    }
    if (PRECISE * lines.misfit() >= smooth.ripple()) {
      return smooth.solve(parallel, progress);
    }
    Solution continued =
        continuation
            .of(lines, progress.part(0, 0.5))
            .withInputError(new InputError(InputError.Kind.RIPPLE, smooth.ripple()));
    if (bandWidth(continued) < NARROW) {
      return continued;
    }
    // Where the lines are too sparse to continue, averaging them does better.
    boolean doubtful = !continued.warnings().isEmpty();
    Solution fitted =
        smooth.solve(
            parallel,
            progress.part(0.5, 1),
            doubtful
                ? "the lines behind the table are too sparse to be continued"
                : "its band is narrower than that from the lines behind the table");
    boolean sound = !apart && strength(fitted) > KEPT * strength(continued);
    if (!sound || (!doubtful && bandWidth(fitted) >= bandWidth(continued))) {
      return withBothBands(continued, fitted.band().orElseThrow());
    }
    return continued.warnings().stream()
        .filter(warning -> warning.code().equals("sparse-lines"))
        .findFirst()
        .map(warning -> fitted.withWarning(warning.code(), warning.message()))
        .orElse(fitted);
  }

  /** The continuum's strength within the data, in a unit of its own. */
  private double strength(Solution solution) {
    return Arrays.stream(solution.continuum().at(problem.covered().points(POINTS))).sum();
  }

  /** Sparse lines hide structure that only the smooth fit's band allows for. */
  private static Solution withBothBands(Solution continued, Band other) {
    Band own = continued.band().orElseThrow();
    return continued.withBand(
        new Band(
            own.kind(),
            omega -> Math.min(own.lower().at(omega), other.lower().at(omega)),
            omega -> Math.max(own.upper().at(omega), other.upper().at(omega)),
            own.draws()));
  }

  /** The band's half-width over the response, in the L2 norm; 0 for lines alone. */
  private double bandWidth(Solution solution) {
    double[] omega = problem.covered().points(POINTS);
    return solution
        .band()
        .map(
            band -> {
              double[] width = band.upper().at(omega);
              Vectors.addScaled(width, -1, band.lower().at(omega));
              return Vectors.norm(width) / (2 * Vectors.norm(solution.continuum().at(omega)));
            })
        .orElse(0.0);
  }
}
