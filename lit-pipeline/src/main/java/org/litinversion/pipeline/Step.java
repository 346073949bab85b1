package org.litinversion.pipeline;

import java.util.function.Function;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;

/**
 * One stage of a pipeline. Steps are immutable, so they can be reused and shared between threads.
 *
 * @param <A> what the step takes
 * @param <B> what it gives
 */
@FunctionalInterface
public interface Step<A, B> {
  /** Runs the step, with reports of progress and a way to cancel. */
  B apply(A input, Progress progress);

  /** Runs the step. */
  default B apply(A input) {
    return apply(input, Progress.none());
  }

  /**
   * This step and then another. They share the progress as they share the work; a step of your own
   * counts as quick unless it is {@linkplain #described described}.
   */
  default <C> Step<A, C> then(Step<? super B, ? extends C> next) {
    double work = Stage.workOf(this) + Stage.workOf(next);
    double share = Stage.workOf(this) / work;
    return new Stage<>(
        work,
        (input, progress) -> {
          B between = apply(input, progress.part(0, share));
          progress.report(share);
          return next.apply(between, progress.part(share, 1));
        });
  }

  /**
   * This step with a name, under which the log tells its time, and with its work.
   *
   * @param inversions about how many inversions take as long; may be a fraction
   */
  default Step<A, B> described(String name, double inversions) {
    if (!(inversions > 0 && Double.isFinite(inversions))) {
      throw new InvalidInputException(
          "the work of a step must be positive and finite, not " + inversions);
    }
    return Stage.logged(name, inversions * Stage.INVERSION, this);
  }

  /** This step and then a quick function of its output. */
  default <C> Step<A, C> map(Function<? super B, ? extends C> function) {
    return new Stage<>(
        Stage.workOf(this), (input, progress) -> function.apply(apply(input, progress)));
  }
}
