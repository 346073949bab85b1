package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands and snippets of the manual, each page in a folder of its own. */
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.util",
              "java.util.concurrent",
              "java.util.concurrent.atomic",
              "com.google.inject",
              "com.google.inject.util",
              "org.litinversion.api",
              "org.litinversion.basis",
              "org.litinversion.io",
              "org.litinversion.kernel",
              "org.litinversion.pipeline",
              "org.litinversion.validation",
              "org.litinversion.validation.deuteron")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir Path parent;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Workspace.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"),
              docs.map(file -> "docs/" + file.getFileName())
                  .filter(name -> name.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everythingOnThePageWorks(String page) throws IOException, InterruptedException {
    Path file = Workspace.ROOT.resolve(page);
    String text = Files.readString(file);
    LINK.matcher(text)
        .results()
        .forEach(link -> assertThat(file.resolveSibling(link.group(1))).exists());
    Workspace work = new Workspace(parent);
    StringBuilder statements = new StringBuilder();
    for (var block : BLOCK.matcher(text).results().toList()) {
      String code = block.group(2);
      switch (block.group(1)) {
        case "sh" -> commands(work, code);
        case "python" -> python(work, code);
        case "java" -> {
          if (code.contains("@Override")) {
            assertQuoted(code);
          } else {
            statements.append(code);
          }
        }
        case "xml" -> assertQuoted(code);
        default -> assertThat(block.group(1)).as("a block's language").isEqualTo("text");
      }
    }
    if (!statements.isEmpty()) {
      Files.writeString(
          work.folder.resolve("Page.java"),
          IMPORTS
              + "class Page { public static void main(String[] a) throws Exception {\n"
              + statements
              + "}}");
      work.succeed("java -Dfile.encoding=UTF-8 -cp \"$LIT_JAR\" Page.java");
    }
  }

  /** Maven cannot run inside its own build, so CI runs those lines. */
  private static void commands(Workspace work, String code)
      throws IOException, InterruptedException {
    String ci = Files.readString(Workspace.ROOT.resolve(".ci/run"));
    for (String line : code.replace("\\\n", "").lines().toList()) {
      if (line.matches("mvn .*|.*(--plugins|benchmarks\\.jar).*")) {
        assertThat(ci).contains(line.replaceAll(" +", " "));
      } else {
        // The whole survey takes minutes; its quickest form shows that the command works.
        work.succeed(line.replace("Survey auto 4", "Survey fridman 1"));
      }
    }
  }

  private static void python(Workspace work, String code) throws IOException, InterruptedException {
    work.need("python3 -c 'import numpy'");
    Files.writeString(work.folder.resolve("page.py"), code);
    work.succeed("python3 page.py");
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
