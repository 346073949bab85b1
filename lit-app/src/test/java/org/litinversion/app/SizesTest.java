package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command checks the order of a series by its sizes, and refuses sizes beyond its limits. */
class SizesTest {
  @TempDir Path folder;

  /** Laguerre's recurrence for the weight x² e^(−x/4). */
  private Path chain(int steps) throws IOException {
    return Files.write(
        folder.resolve("N" + steps),
        IntStream.range(0, steps)
            .mapToObj(n -> 4 * (2 * n + 3) + " " + 4 * Math.sqrt((n + 1) * (n + 3.0)))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --method tikhonov", " --method tikhonov --sigma-i 20"})
  void aSeriesOutOfOrderIsWarnedOfOnce(String flags) throws IOException {
    String call = "invert ? ? --from lanczos --threshold 0 --series" + flags;
    assertThat(Run.withInput("", call, chain(100), chain(40)).err())
        .containsOnlyOnce("out of order")
        .contains("run 1 has 100 Lanczos steps");
    Run sound = Run.withInput("", call, chain(40), chain(100));
    assertThat(sound.status()).isZero();
    assertThat(sound.err()).doesNotContain("out of order");
  }

  @Test
  void sizesAreRefusedBeforeAnyFileIsRead() {
    assertThat(Run.withInput("", "invert --sum" + " missing".repeat(1001)).err())
        .contains("at most 1000 runs");
    assertThat(Run.withInput("", "invert missing --resample 10000 --omega 0:100:0.0005").err())
        .contains("resamples times energies");
  }

  @Test
  void drawsThatWouldFillTheMemoryAreNotStored() throws IOException {
    Path json = folder.resolve("r.json");
    Run run =
        Run.withInput(
            "",
            "invert ? --from lanczos --threshold 0 --omega 0:50:0.0001 --json ?",
            chain(40),
            json);
    assertThat(run.err()).contains("draws times energies in JSON");
    assertThat(json).doesNotExist();
  }
}
