package org.litinversion.kernel;

import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.Progress;

/**
 * Runs independent tasks side by side. The calling thread works too, so nested use cannot deadlock,
 * and neither the results nor the failure reported depend on the number of threads.
 */
public final class Parallel {
  private final Executor executor;

  /** Borrows threads from an executor. */
  @Inject
  public Parallel(Executor executor) {
    this.executor = executor;
  }

  /** Borrows threads from the JDK's common pool. */
  public static Parallel common() {
    return new Parallel(ForkJoinPool.commonPool());
  }

  /** The executor that the threads are borrowed from. */
  public Executor executor() {
    return executor;
  }

  /** The results of tasks 0 to count − 1, in that order; or the failure of the first that fails. */
  public <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());
    AtomicInteger next = new AtomicInteger();
    Semaphore finished = new Semaphore(0);
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              if (failures.headMap(i).isEmpty()) {
                progress.report((double) i / count);
                results.set(i, task.apply(i));
              }
            } catch (RuntimeException | Error e) {
              failures.put(i, e);
            } finally {
              finished.release();
            }
          }
        };
    // A busy executor may keep its copy queued for long, which must not keep the results alive.
    AtomicReference<@Nullable Runnable> offered = new AtomicReference<>(worker);
    for (int k = 1; k < Math.min(count, Runtime.getRuntime().availableProcessors()); k++) {
      try {
        executor.execute(() -> Optional.ofNullable(offered.get()).ifPresent(Runnable::run));
      } catch (RejectedExecutionException e) {
        break; // The caller does the work alone.
      }
    }
    worker.run();
    offered.set(null);
    finished.acquireUninterruptibly(count);
    if (failures.isEmpty()) {
      return IntStream.range(0, count).mapToObj(results::get).toList();
    }
    Throwable first = failures.values().iterator().next();
    if (first instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) first;
  }
}
