package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The log of the packaged jar: in a host program, and under {@code -v}. */
class HostIT {
  private static final String HOST =
      """
      import java.nio.file.Path;
      import org.litinversion.api.Problem;
      import org.litinversion.io.Table;
      import org.litinversion.pipeline.Lit;
      import org.slf4j.LoggerFactory;

      class Host {
        public static void main(String[] arguments) {
          Problem problem =
              Problem.of(Table.read(Path.of("examples/deuteron-dipole.dat")).transform(4), 2.2246);
          Lit.create().inversion("tikhonov").apply(problem);
          LoggerFactory.getLogger("host").error("the host's own error");
        }
      }
      """;

  private static final String SETUP =
      """
      <configuration>
        <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
          <encoder><pattern>mine: %msg%n</pattern></encoder>
        </appender>
        <root level="INFO"><appender-ref ref="out"/></root>
      </configuration>
      """;

  @TempDir Path parent;

  @Test
  void aHostKeepsItsLogWithASetupOfItsOwnAndWithout() throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    Files.writeString(work.folder.resolve("Host.java"), HOST);
    work.succeed("javac -cp \"$LIT_JAR\" Host.java");
    String call = "java $LIT_JAVA_OPTS -cp \"$LIT_JAR:.\" Host";
    assertThat(work.succeed(call).out().lines())
        .singleElement()
        .asString()
        .endsWith("the host's own error");

    Files.writeString(work.folder.resolve("logback.xml"), SETUP);
    assertThat(work.succeed(call).out().lines())
        .allMatch(line -> line.startsWith("mine: "))
        .contains("mine: inverting 177 rows with tikhonov", "mine: the host's own error");
  }

  @Test
  void verboseTellsWhatEachStepDecidedAndHowLongItTook() throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    String call = "./lit integrate examples/deuteron-dipole.dat --factors 2";
    Run verbose = work.succeed(call + " -v");
    assertThat(verbose.err().replaceAll("took \\d+ ms", "took"))
        .containsSubsequence(
            "reading examples/deuteron-dipole.dat took",
            "approach = smooth fit (",
            "auto took",
            "the audit took: trusted from 2.225 to 76",
            "scaling took",
            "moment 0 took: 2.51",
            "the integrals took: 1 in all, 1 bounded on both sides",
            "writing the output took");
    Run quiet = work.succeed(call);
    assertThat(quiet.err()).doesNotContain(" took ");
    assertThat(verbose.out().replace(" -v\n", "\n")).isEqualTo(quiet.out());
  }
}
