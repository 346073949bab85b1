package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file is written as an ordinary write would do it. */
@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest {
  @TempDir Path folder;

  private static void write(Path file) {
    try (OutputFiles files = new OutputFiles()) {
      files.addText(file, out -> out.write("new"));
      files.commit();
    }
  }

  private Path old(String name) throws IOException {
    return Files.writeString(folder.resolve(name), "old");
  }

  @Test
  void dotsAfterALinkLeadToTheParentOfItsTarget() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("cur"), Files.createDirectories(folder.resolve("real/sub")));
    Path unrelated = old("x.dat");
    OutputFiles.check(List.of(folder.resolve("cur/../x.dat")), List.of(unrelated));
    write(folder.resolve("cur/../x.dat"));
    assertThat(unrelated).hasContent("old");
    assertThat(folder.resolve("real/x.dat")).hasContent("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrw-rw-"})
  void aFileKeepsItsMode(String mode) throws IOException {
    Path file = Files.setPosixFilePermissions(old("a"), PosixFilePermissions.fromString(mode));
    write(file);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
    assertThat(file).hasContent("new");
  }

  @Test
  void linksStayAndAMissingTargetIsMade() throws IOException {
    Files.createSymbolicLink(folder.resolve("second"), Path.of("missing"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("second"));
    write(link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("missing")).hasContent("new");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> write(loop)).hasMessageContaining("loop");
  }

  @Test
  void aHardLinkIsTheSameFile() throws IOException {
    Path file = old("a");
    Path link = Files.createLink(folder.resolve("b"), file);
    assertThatThrownBy(() -> OutputFiles.check(List.of(link), List.of(file)))
        .hasMessageContaining("would replace an input");
    assertThatThrownBy(() -> OutputFiles.check(List.of(link, file), List.of()))
        .hasMessageContaining("two outputs");
    try (OutputFiles abandoned = new OutputFiles()) {
      abandoned.addText(link, out -> out.write("half"));
    }
    assertThat(file).hasContent("old");
    write(link);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }
}
