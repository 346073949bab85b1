package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.pipeline.Inversion;
import org.litinversion.pipeline.Lit;

class InterruptionTest {
  static List<String> methods() {
    return Lit.create().methods().stream().map(InversionMethod::name).toList();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void interruptingTheThreadCancelsTheWorkAndKeepsTheFlag(String method) {
    Inversion inversion = Lit.create().inversion(method);
    Problem problem = PaperBenchmarks.singlePeak().problem();
    Thread caller = Thread.currentThread();
    AtomicInteger reports = new AtomicInteger();
    // The first report is the pipeline's, so the second comes from inside the method.
    Progress progress =
        Progress.of(
            share -> {
              if (reports.incrementAndGet() == 2) {
                caller.interrupt();
              }
            },
            () -> false);
    Throwable outcome = catchThrowable(() -> inversion.apply(problem, progress));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome).isInstanceOf(CancellationException.class);
  }
}
