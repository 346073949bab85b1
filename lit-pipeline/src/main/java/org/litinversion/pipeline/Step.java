package org.litinversion.pipeline;

import java.util.function.Function;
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

  /** This step and then another. Each has half of the progress. */
  default <C> Step<A, C> then(Step<? super B, ? extends C> next) {
    return (input, progress) -> {
      B between = apply(input, progress.part(0, 0.5));
      progress.report(0.5);
      return next.apply(between, progress.part(0.5, 1));
    };
  }

  /** This step and then a quick function of its output. */
  default <C> Step<A, C> map(Function<? super B, ? extends C> function) {
    return (input, progress) -> function.apply(apply(input, progress));
  }
}
