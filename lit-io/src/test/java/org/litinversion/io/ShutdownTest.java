package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A program that is stopped while it writes leaves its destination as it was, and nothing else. */
class ShutdownTest {
  /** Begins a file, says so, and never ends it. */
  static final class Stuck {
    private Stuck() {}

    public static void main(String[] args) {
      OutputFiles.discardOnShutdown();
      try (OutputFiles files = new OutputFiles()) {
        files.add(
            Path.of(args[0]),
            out -> {
              out.write(new byte[1 << 16]);
              System.out.println();
              while (true) {
                LockSupport.park();
              }
            });
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS) // It has no SIGTERM.
  void noPartStays(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("r.dat"), "old");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stuck.class.getName(),
                file.toString())
            .start();
    try {
      assertThat(process.getInputStream().read()).isNotNegative();
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(folder.toFile().list()).containsExactly("r.dat");
    assertThat(file).hasContent("old");
  }
}
