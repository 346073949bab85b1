package org.litinversion.pipeline;

import org.litinversion.api.Progress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A step that knows about how long it takes, so that a chain can share out its progress.
 *
 * @param work in percent of an inversion
 */
record Stage<A, B>(double work, Step<A, B> step) implements Step<A, B> {
  private static final Logger LOG = LoggerFactory.getLogger(Step.class);

  static final double INVERSION = 100;

  /** A step that goes over a result once, such as a moment or a sum. */
  static final double BRIEF = 5;

  /** A step that only rearranges, and any that says nothing of itself. */
  static final double QUICK = 1;

  @Override
  public B apply(A input, Progress progress) {
    return step.apply(input, progress);
  }

  static double workOf(Step<?, ?> step) {
    return step instanceof Stage<?, ?> stage
        ? stage.work
        : step instanceof Inversion inversion ? inversion.work() : QUICK;
  }

  /** A step that logs its name, its time and what came of it. */
  static <A, B> Step<A, B> logged(String name, double work, Step<A, B> step) {
    return new Stage<>(
        work,
        (input, progress) -> {
          long start = System.nanoTime();
          B output = step.apply(input, progress);
          progress.report(1);
          if (LOG.isInfoEnabled()) {
            LOG.info("{} took {} ms{}", name, millisecondsSince(start), Outcomes.of(output));
          }
          return output;
        });
  }

  static long millisecondsSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }
}
