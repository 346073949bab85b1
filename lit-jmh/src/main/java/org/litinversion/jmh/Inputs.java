package org.litinversion.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.PaperBenchmarks;

/** What the benchmarks invert: the double peak, and spectra of x² exp(−x/4). */
final class Inputs {
  private static final double NOISE = 1e-3;

  private Inputs() {}

  static Transform exact(double sigmaI, int rows) {
    return Lorentz.ofResponse(
        PaperBenchmarks.doublePeak(sigmaI).truth(),
        0,
        400,
        new Interval(-10, 210).points(rows),
        sigmaI);
  }

  /** The data with stated noise of 0.1%. */
  static Transform noisy(Transform exact, long seed) {
    Random random = new Random(seed);
    double[] values =
        Arrays.stream(exact.values()).map(v -> v * (1 + NOISE * random.nextGaussian())).toArray();
    return exact.withValues(values).withErrors(Vectors.scaled(NOISE, exact.values()));
  }

  /** Lines at random energies, with Porter-Thomas strengths. */
  static void writeLines(Path file, int count) throws IOException {
    Random random = new Random(1);
    double[] energies = random.doubles(count, 0, 80).sorted().toArray();
    Files.write(
        file,
        Arrays.stream(energies)
            .mapToObj(x -> x + " " + x * x * Math.exp(-x / 4) * Math.pow(random.nextGaussian(), 2))
            .toList());
  }

  /** Laguerre's recurrence. */
  static void writeLanczos(Path file, int steps) throws IOException {
    Files.write(
        file,
        IntStream.range(0, steps)
            .mapToObj(n -> 4 * (2 * n + 3) + " " + 4 * Math.sqrt((n + 1) * (n + 3.0)))
            .toList());
  }
}
