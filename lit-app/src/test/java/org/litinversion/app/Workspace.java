package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A folder like a user's clone, with a space in its path, where commands run the packaged jar. */
final class Workspace {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = Path.of("target/lit.jar").toAbsolutePath();

  private static final Path ARCHIVE = JAR.resolveSibling("test-classes.jsa");
  private static boolean archived;

  final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  Workspace(Path parent) throws IOException {
    this(parent, ROOT);
  }

  /** With the example files of another release. */
  Workspace(Path parent, Path release) throws IOException {
    folder = Files.createDirectories(parent.resolve("my work/examples")).resolve("..").normalize();
    Files.copy(ROOT.resolve("lit"), folder.resolve("lit"), StandardCopyOption.COPY_ATTRIBUTES);
    try (Stream<Path> examples = Files.walk(release.resolve("examples"))) {
      for (Path file : examples.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(release.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Files.copy(JAR, Files.createDirectories(folder.resolve("lit-app/target")).resolve("lit.jar"));
  }

  /**
   * One whose JVMs share a class-data archive and skip the optimising compiler, which saves a third
   * of a short run. It is for tests in which the launcher's choice of Java options is not the
   * point.
   */
  static Workspace startingFast(Path parent) throws IOException, InterruptedException {
    Workspace work = new Workspace(parent);
    archiveOnce(work);
    // The launcher splits its options at spaces, so the archive needs a relative name.
    Files.copy(ARCHIVE, work.folder.resolveSibling("classes.jsa"));
    work.environment.put(
        "LIT_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:SharedArchiveFile=../classes.jsa");
    return work;
  }

  /** As the launcher makes its own. */
  private static synchronized void archiveOnce(Workspace work)
      throws IOException, InterruptedException {
    if (!archived) {
      work.succeed(
          """
          LIT_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=../loaded.txt' \\
            ./lit integrate examples/deuteron-dipole.dat --weight 1/w --plot ../p.svg --json ../r.json
          cd ..; grep -v '^@lambda-proxy .*picocli' loaded.txt > archived.txt
          java -Xshare:dump -XX:SharedClassListFile=archived.txt -XX:SharedArchiveFile=new.jsa \\
            -cp "$LIT_JAR"
          """);
      Files.move(
          work.folder.resolveSibling("new.jsa"), ARCHIVE, StandardCopyOption.REPLACE_EXISTING);
      archived = true;
    }
  }

  Run shell(String script) throws IOException, InterruptedException {
    Path out = folder.resolveSibling("out.log");
    Path err = folder.resolveSibling("err.log");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Path home = Path.of(System.getProperty("java.home"));
    builder.environment().putAll(environment);
    builder.environment().put("LIT_JAR", JAR.toString());
    builder.environment().put("JAVA_HOME", home.toString());
    builder
        .environment()
        .merge(
            "PATH", home.resolve("bin").toString(), (old, bin) -> bin + File.pathSeparator + old);
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(30, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException("this hangs: " + script);
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  Run succeed(String script) throws IOException, InterruptedException {
    Run run = shell(script);
    assertThat(run.status()).as("%s%n%s", script, run.err()).isZero();
    return run;
  }

  /** Skips the test on a machine without a tool, unless the tools are required. */
  void need(String probe) throws IOException, InterruptedException {
    if (System.getenv("LIT_REQUIRE_TOOLS") == null) {
      Assumptions.assumeTrue(shell(probe).status() == 0, probe);
    }
  }
}
