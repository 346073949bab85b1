package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code blocks of one page of a manual. */
record ManualPage(List<Block> blocks) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

  record Block(String language, String code) {
    /** Whole classes and Maven snippets, which cannot run on their own. */
    boolean isExcerpt() {
      return language.equals("xml") || (language.equals("java") && code.contains("@Override"));
    }

    /** Commands, with continued lines joined. */
    List<String> commands() {
      return code.replace("\\\n", "").lines().toList();
    }
  }

  /** The pages of the manual below a project's root. */
  static List<String> names(Path root) throws IOException {
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"),
              docs.map(file -> "docs/" + file.getFileName())
                  .filter(name -> name.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(
        BLOCK
            .matcher(Files.readString(file))
            .results()
            .map(m -> new Block(m.group(1), m.group(2)))
            .toList());
  }

  /** Maven cannot run inside its own build, nor can what needs its other products. */
  static boolean needsMaven(String command) {
    return command.matches("mvn .*|\\.ci/.*|.*(--plugins|benchmarks\\.jar).*");
  }

  /** A survey, the paper's figures, a comparison, or solving the deuteron: seconds to minutes. */
  private static boolean isSlow(String code) {
    return Stream.of(
            ".Survey ",
            "./lit benchmark",
            "Contest.of(",
            "./lit reproduce",
            "./lit compare",
            "./lit deuteron",
            "Deuteron.at(")
        .anyMatch(code::contains);
  }

  /** Runs everything that can run. Java is compiled against one jar and run on the packaged one. */
  void run(Workspace work, Path compileAgainst) throws IOException, InterruptedException {
    run(work, compileAgainst, code -> true);
  }

  /** The same without what is slow. Slow Java is still compiled. */
  void runQuickParts(Workspace work) throws IOException, InterruptedException {
    run(work, Workspace.JAR, code -> !isSlow(code));
  }

  private void run(Workspace work, Path compileAgainst, Predicate<String> chosen)
      throws IOException, InterruptedException {
    StringBuilder statements = new StringBuilder();
    for (Block block : blocks) {
      switch (block.language) {
        case "sh" -> {
          for (String command : block.commands()) {
            if (!needsMaven(command) && chosen.test(command)) {
              work.succeed(command);
            }
          }
        }
        case "python" -> {
          work.need("python3 -c 'import numpy'");
          Files.writeString(work.folder.resolve("page.py"), block.code);
          work.succeed("python3 page.py");
        }
        case "java", "xml" -> statements.append(block.isExcerpt() ? "" : block.code);
        default -> assertThat(block.language).as("a block's language").isEqualTo("text");
      }
    }
    if (!statements.isEmpty()) {
      Files.writeString(
          work.folder.resolve("Page.java"),
          imports(compileAgainst)
              + "class Page { public static void main(String[] a) throws Exception {\n"
              + statements
              + "}}");
      compile(work.folder.resolve("Page.java"), compileAgainst);
      if (chosen.test(statements.toString())) {
        work.succeed("java $LIT_JAVA_OPTS -Dfile.encoding=UTF-8 -cp \"$LIT_JAR:.\" Page");
      }
    }
  }

  private static void compile(Path source, Path jar) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, "-encoding", "UTF-8", "-cp", jar.toString(), source.toString());
    assertThat(status).as("%s", messages).isZero();
  }

  private static String imports(Path jarFile) throws IOException {
    try (JarFile jar = new JarFile(jarFile.toFile())) {
      Stream<String> ours =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches("org/litinversion/(?!app/|.*internal/).*\\.class"))
              .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'));
      return Stream.concat(
              ours.distinct(),
              Stream.of(
                  "java.nio.file",
                  "java.util",
                  "java.util.concurrent",
                  "java.util.concurrent.atomic",
                  "com.google.inject",
                  "com.google.inject.util"))
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());
    }
  }
}
