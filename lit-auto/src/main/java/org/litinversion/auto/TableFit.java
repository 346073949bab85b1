package org.litinversion.auto;

import org.jspecify.annotations.Nullable;
import org.litinversion.api.InputError;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Solution;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.continuation.Continuation;
import org.litinversion.spectra.internal.lines.TableLines;

/** Decides between a smooth fit of a table and the continuation of the lines behind it. */
final class TableFit {
  /** Bands are compared at this many energies. */
  private static final int POINTS = 400;

  /** No search for lines is worth its time below this misfit. */
  private static final double HARMLESS = 1e-4;

  private final Problem problem;
  private final Continuation continuation;
  private final Parallel parallel;
  private final Ripple ripple;
  private final double noise;
  private @Nullable TableLines searched;

  TableFit(Problem problem, Continuation continuation, Parallel parallel) {
    this.problem = problem;
    this.continuation = continuation;
    this.parallel = parallel;
    ripple = DataErrors.of(problem).ripple();
    ErrorModel errors = ErrorModel.of(problem);
    noise = errors.relative(errors.errors());
  }

  Solution solve(Progress progress) {
    // Only positivity singles out the lines behind a table, and only a kernel that sees them all.
    if (problem.signed() || !KernelShape.isOfAResolvent(problem.transform().kernel())) {
      return smoothly(problem, progress);
    }
    if (ripple.size() > Constants.CLEARLY * noise
        || (ripple.bareLines() > 0 && areBare(lines(progress)))) {
      return ofLines(lines(progress), progress);
    }
    SmoothFit smooth = SmoothFit.of(problem, parallel, progress.part(0, 0.8));
    double expected = Math.max(HARMLESS, Constants.WORSE * Math.max(noise, ripple.size()));
    if (smooth.misfit() > expected) {
      TableLines lines = lines(progress);
      if (smooth.misfit() > Constants.WORSE * lines.misfit()
          && (areApart(lines) || !lines.levels().isEmpty())) {
        return ofLines(lines, progress.part(0.8, 1));
      }
    }
    return smooth.solution(whySmooth());
  }

  /** The search can take seconds, so it runs once, and only if it is needed. */
  private TableLines lines(Progress progress) {
    if (searched == null) {
      searched = TableLines.of(problem, progress.silent());
    }
    return searched;
  }

  private static boolean areApart(TableLines lines) {
    return lines.isolatedShare() > Constants.APART;
  }

  private static boolean areBare(TableLines lines) {
    return lines.isolatedShare() > Constants.ALL_APART && lines.misfitWarning().isEmpty();
  }

  private Solution smoothly(Problem declared, Progress progress) {
    return SmoothFit.of(declared, parallel, progress).solution(whySmooth());
  }

  private String whySmooth() {
    return ripple.size() > 0
        ? "the lines behind the table cannot be read from it"
        : "the table shows no lines of a finite basis";
  }

  /** Levels that the lines show below the threshold become poles of any smooth fit. */
  private Solution ofLines(TableLines lines, Progress progress) {
    Problem declared = problem;
    for (double level : lines.levels()) {
      declared = declared.withPole(level);
    }
    Solution solution = choose(lines, declared, progress);
    return lines.levels().isEmpty()
        ? solution
        : solution.withSetting(
            "levels",
            lines.levels().size(),
            "found below the threshold; no error includes that of their energies, so give them as"
                + " poles where they are known");
  }

  private Solution choose(TableLines lines, Problem declared, Progress progress) {
    double size = DataErrors.of(declared).ripple().size();
    boolean readable = size > Constants.CLEARLY * Math.max(noise, lines.misfit());
    if (!readable) {
      return areApart(lines) ? continuation.of(lines, progress) : smoothly(declared, progress);
    }
    Solution continued =
        continuation
            .of(lines, progress.part(0, 0.8))
            .withInputError(new InputError(InputError.Kind.RIPPLE, size));
    if (areApart(lines)) {
      return continued;
    }
    // Where the lines are too sparse to continue, averaging them does better.
    Solution fitted =
        SmoothFit.of(declared, parallel, progress.part(0.8, 1))
            .solution("its band is narrower than that from the lines behind the table");
    return bandWidth(fitted) < bandWidth(continued) ? fitted : continued;
  }

  /** The L2 norm of the band's width. */
  private double bandWidth(Solution solution) {
    double[] omega = problem.covered().points(POINTS);
    return solution
        .band()
        .map(
            band -> {
              double[] width = band.upper().at(omega);
              Vectors.addScaled(width, -1, band.lower().at(omega));
              return Vectors.norm(width);
            })
        .orElse(0.0);
  }
}
