package org.litinversion.auto;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.auto.internal.decay.CorrelatorFit;
import org.litinversion.kernel.Parallel;
import org.litinversion.spectra.internal.continuation.Continuation;
import org.litinversion.spectra.internal.lines.TableLines;

/**
 * The ways in which {@code auto} can account for one problem's data. Each can take seconds, so it
 * is worked out once, and only when it is asked for. For one thread.
 */
final class Accounts {
  /** The first fit is mostly the only one, so each gets this share of the progress that is left. */
  private static final double SHARE = 0.8;

  private final Problem problem;
  private final Parallel parallel;
  private Progress left;
  private @Nullable TableLines lines;
  private @Nullable Problem withLevels;
  private @Nullable Solution continued;
  private final Map<Problem, SmoothFit> smooth = new HashMap<>();

  Accounts(Problem problem, Parallel parallel, Progress progress) {
    this.problem = problem;
    this.parallel = parallel;
    left = progress;
  }

  Problem problem() {
    return problem;
  }

  /** The lines that have the problem's table as their transform. */
  TableLines lines() {
    if (lines == null) {
      lines = TableLines.of(problem, left.silent());
    }
    return lines;
  }

  /** The problem with a pole for each of those lines that lies below the threshold. */
  Problem withLevels() {
    if (withLevels == null) {
      Problem declared = problem;
      for (double level : lines().levels()) {
        declared = declared.withPole(level);
      }
      withLevels = declared;
    }
    return withLevels;
  }

  /** The smooth fit of the problem, or of that with its levels. */
  SmoothFit smooth(Problem declared) {
    return smooth.computeIfAbsent(declared, one -> SmoothFit.of(one, parallel, next()));
  }

  /** The continuum that the lines behind the table stand for. */
  Solution continued() {
    if (continued == null) {
      TableLines found = lines();
      Progress progress = next();
      continued = Continuation.withBase(problem, parallel).of(found, progress);
    }
    return continued;
  }

  /** The continuum that the problem's own spectrum stands for. */
  Solution ofSpectrum() {
    return Continuation.withBase(problem, parallel).of(problem.spectrum().orElseThrow(), left);
  }

  /** The fit of a correlator, about any default model. */
  Solution ofDecay(Optional<Response> model, String why) {
    return new CorrelatorFit(problem, parallel).solve(model, why, left);
  }

  private Progress next() {
    Progress part = left.part(0, SHARE);
    left = left.part(SHARE, 1);
    return part;
  }
}
