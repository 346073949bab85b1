package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands and snippets of the manual, each page in a folder of its own. */
class DocsIT {
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");

  @TempDir Path parent;

  static List<String> pages() throws IOException {
    return ManualPage.names(Workspace.ROOT);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everythingQuickOnThePageWorks(String name) throws IOException, InterruptedException {
    Path file = Workspace.ROOT.resolve(name);
    LINK.matcher(Files.readString(file))
        .results()
        .forEach(link -> assertThat(file.resolveSibling(link.group(1))).exists());
    ManualPage page = ManualPage.read(file);
    String ci = Files.readString(Workspace.ROOT.resolve(".ci/run"));
    for (ManualPage.Block block : page.blocks()) {
      if (block.isExcerpt()) {
        assertQuoted(block.code());
      } else if (block.language().equals("sh")) {
        block.commands().stream()
            .filter(ManualPage::needsMaven)
            .forEach(line -> assertThat(ci).contains(line.replaceAll(" +", " ")));
      }
    }
    page.runQuickParts(Workspace.startingFast(parent));
  }

  /** With the slow parts, and with no Java options but the launcher's own. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void everythingOnThePageWorksAsPrinted(String name) throws IOException, InterruptedException {
    ManualPage.read(Workspace.ROOT.resolve(name)).run(new Workspace(parent), Workspace.JAR);
  }

  /** Classes and Maven snippets are excerpts of the downstream example, which CI builds. */
  private static void assertQuoted(String code) throws IOException {
    StringBuilder example = new StringBuilder();
    try (Stream<Path> files = Files.walk(Workspace.ROOT.resolve("examples/downstream"))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.(java|xml)")).toList()) {
        example.append(Files.readString(file));
      }
    }
    assertThat(example.toString().replaceAll("\\s", "")).contains(code.replaceAll("\\s", ""));
  }
}
