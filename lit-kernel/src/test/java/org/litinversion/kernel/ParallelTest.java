package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;

class ParallelTest {
  @Test
  void keepsTheOrderAndSurvivesNesting() {
    Parallel parallel = Parallel.common();
    assertThat(
            parallel.map(
                4, Progress.none(), i -> parallel.map(3, Progress.none(), j -> i * j).get(2)))
        .containsExactly(0, 2, 4, 6);
  }

  @Test
  void workLeftInABusyExecutorsQueueHoldsNoResults() {
    List<Runnable> queue = new ArrayList<>();
    Parallel parallel = new Parallel(queue::add);
    long bytes = 0;
    // Together these are twice the heap of the tests.
    for (int round = 0; round < 64; round++) {
      bytes +=
          parallel.map(2, Progress.none(), i -> new byte[8 << 20]).stream()
              .mapToLong(a -> a.length)
              .sum();
    }
    assertThat(bytes).isEqualTo(1L << 30);
  }

  @Test
  void reportsTheFirstFailure() {
    IntFunction<Integer> task =
        i -> {
          if (i >= 7) {
            throw new InversionException("task " + i);
          }
          return i;
        };
    assertThatThrownBy(() -> Parallel.common().map(50, Progress.none(), task)).hasMessage("task 7");
  }

  @Test
  void theCacheFactorsEqualInputOnce() {
    FactorisationCache cache = new FactorisationCache();
    AtomicInteger calls = new AtomicInteger();
    for (double key : new double[] {1, 2, 1}) {
      cache.get(Integer.class, List.of(new double[] {key}), calls::incrementAndGet);
    }
    assertThat(calls).hasValue(2);
  }
}
