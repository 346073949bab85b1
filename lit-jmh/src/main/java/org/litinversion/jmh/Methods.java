package org.litinversion.jmh;

import java.util.concurrent.TimeUnit;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.pipeline.Lit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each method with no settings, in a warm JVM with a 512 MB heap, as the rows multiply. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-Dslf4j.internal.verbosity=ERROR"})
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class Methods {
  @Param({"auto", "banach", "basis", "fridman", "maxent", "rational", "tikhonov", "wavelet"})
  String method = "";

  @Param({"441", "4410", "44100"})
  int rows;

  @SuppressWarnings("NullAway.Init")
  private Problem problem;

  @Setup
  public void prepare() {
    problem = Problem.of(Inputs.noisy(Inputs.exact(10, rows), 1), 0);
  }

  /** With a new cache each time, so that no factorisation is left over. */
  @Benchmark
  public Result invert() {
    return Lit.create().inversion(method).apply(problem);
  }
}
