package org.litinversion.jmh;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.litinversion.api.Transform;
import org.litinversion.io.TableWriter;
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

/** Whole runs of the launcher, start-up included. Run it from the project's root. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
public class Processes {
  private static final int BATCH = 1000;

  private final Path folder = Path.of("target", "benchmark-inputs");

  @Setup
  public void prepare() throws IOException {
    Files.createDirectories(folder);
    write("exact-10", Inputs.exact(10, 441));
    write("exact-40", Inputs.exact(40, 441));
    write("exact-2", Inputs.exact(2, 881));
    Inputs.writeLines(folder.resolve("lines"), 1_000_000);
    Inputs.writeLanczos(folder.resolve("lanczos-200"), 200);
    Inputs.writeLanczos(folder.resolve("lanczos-10000"), 10_000);
    Inputs.writeLanczos(folder.resolve("lanczos-300000"), 300_000);
    Transform exact = Inputs.exact(10, 221);
    for (int k = 0; k < BATCH; k++) {
      write("noisy-" + k, Inputs.noisy(exact, k));
    }
  }

  private void write(String name, Transform data) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      TableWriter.write(data, List.of(), out);
    }
  }

  @Benchmark
  public void bareJvm() throws IOException, InterruptedException {
    run("java -version");
  }

  @Benchmark
  public void defaultRun() throws IOException, InterruptedException {
    run(invert("noisy-0"));
  }

  @Benchmark
  public void spectrum() throws IOException, InterruptedException {
    run(invert("lanczos-200 --from lanczos"));
  }

  @Benchmark
  public void tenThousandLanczosSteps() throws IOException, InterruptedException {
    run("LIT_JAVA_OPTS=-Xmx512m " + invert("lanczos-10000 --from lanczos"));
  }

  @Benchmark
  public void threeHundredThousandLanczosSteps() throws IOException, InterruptedException {
    run("LIT_JAVA_OPTS=-Xmx512m " + invert("lanczos-300000 --from lanczos"));
  }

  @Benchmark
  public void millionLines() throws IOException, InterruptedException {
    run("LIT_JAVA_OPTS=-Xmx512m " + invert("lines --from lines"));
  }

  @Benchmark
  public void exactOverAHundredWidths() throws IOException, InterruptedException {
    run(invert("exact-2"));
  }

  @Benchmark
  public void oneIntegral() throws IOException, InterruptedException {
    run("./lit integrate --threshold 0 --weight '1/(w+2)' " + folder + "/noisy-0");
  }

  @Benchmark
  public void fiftyBins() throws IOException, InterruptedException {
    run("./lit integrate --threshold 0 --bins 0:200:4 " + folder + "/noisy-0");
  }

  @Benchmark
  public void millionFridmanSteps() throws IOException, InterruptedException {
    run(invert("exact-40 --method fridman --set iterations=1e6"));
  }

  @Benchmark
  public void millionBanachSteps() throws IOException, InterruptedException {
    run(invert("exact-40 --method banach --set iterations=1e6"));
  }

  @Benchmark
  public void waveletScan() throws IOException, InterruptedException {
    run(invert("exact-10 --method wavelet"));
  }

  /** The cores that a batch may use. */
  @State(Scope.Benchmark)
  public static class Cores {
    @Param({"0", "0,1"})
    String cores = "";
  }

  /** A thousand files in a 128 MB heap. It needs Linux, for taskset. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void batch(Cores allowed) throws IOException, InterruptedException {
    run("LIT_JAVA_OPTS=-Xmx128m taskset -c " + allowed.cores + " " + invert("noisy-*"));
  }

  private String invert(String arguments) {
    return "./lit invert --threshold 0 " + folder + "/" + arguments;
  }

  private static void run(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("this failed: " + command);
    }
  }
}
