package org.litinversion.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.litinversion.pipeline.Lit;

/** The errors of the methods with no settings on the paper's benchmarks, each computed once. */
final class UntunedErrors {
  static final Map<String, Benchmark> BENCHMARKS =
      PaperBenchmarks.all().stream()
          .collect(Collectors.toUnmodifiableMap(Benchmark::name, Function.identity()));

  private static final Lit LIT = Lit.create();
  private static final Map<List<String>, CompletableFuture<Double>> KNOWN =
      new ConcurrentHashMap<>();

  private UntunedErrors() {}

  /** The largest relative error. A test that asks while another computes it waits for that one. */
  static double of(String method, String name) {
    Benchmark benchmark = Objects.requireNonNull(BENCHMARKS.get(name), name);
    CompletableFuture<Double> error = new CompletableFuture<>();
    CompletableFuture<Double> earlier = KNOWN.putIfAbsent(List.of(method, name), error);
    if (earlier != null) {
      return earlier.join();
    }
    return error
        .completeAsync(
            () -> benchmark.largestRelativeError(benchmark.run(LIT.inversion(method))),
            Runnable::run)
        .join();
  }
}
