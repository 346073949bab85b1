package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the jar on machines and in shells that are not the usual ones. */
class EnvironmentIT {
  private static final String FLAGS = " --sigma-i 10 --threshold 0 --pole -2.2246 --method banach ";
  private static final String INVERT = "./lit invert examples/deuteron.dat" + FLAGS;

  @TempDir Path parent;

  private static String read(Workspace work, String name) throws IOException {
    return Files.readString(work.folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "-o /dev/stdout, 1, >>, # version",
    "-o /dev/stdout, 1, >, # version",
    "--json /dev/stderr, 2, >>, lit-result",
    "-o /dev/fd/7, 7, >>, # version"
  })
  void aDescriptorIsWrittenThrough(String flag, int number, String redirection, String mark)
      throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    work.succeed(
        "{ echo before >&%d; %s%s; echo after >&%d; } %d%s job.log"
            .formatted(number, INVERT, flag, number, number, redirection));
    assertThat(read(work, "job.log")).startsWith("before\n").contains(mark).endsWith("\nafter\n");
  }

  @Test
  void aFileOnStandardInputIsNotReplaced() throws IOException, InterruptedException {
    Workspace work = new Workspace(parent);
    Run run =
        work.shell("./lit invert -" + FLAGS + "-o examples/deuteron.dat < examples/deuteron.dat");
    assertThat(run.err()).contains("would replace an input");
  }

  @Test
  void withoutAFontTheNumbersAreStillWritten() throws IOException, InterruptedException {
    Workspace work = new Workspace(parent);
    work.need("[ $(uname) = Linux ]");
    Files.writeString(work.folder.resolve("none.conf"), "<fontconfig/>");
    Run run =
        work.shell(
            "FONTCONFIG_FILE=$PWD/none.conf LIT_JAVA_OPTS=-Duser.home=. "
                + INVERT
                + "--plot p.svg --report r.html --json r.json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no font").doesNotContain("Exception");
    assertThat(run.out()).contains("omega response");
    assertThat(work.folder.toFile().list()).contains("r.json").doesNotContain("p.svg", "r.html");
  }

  @Test
  void aPngNeedsNoTemporaryFolder() throws IOException, InterruptedException {
    Workspace work = new Workspace(parent);
    work.succeed("LIT_JAVA_OPTS=-Djava.io.tmpdir=/no/such/folder " + INVERT + "--plot p.png");
    assertThat(ImageIO.read(work.folder.resolve("p.png").toFile()).getWidth()).isEqualTo(1600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LIT_JAVA_OPTS"})
  void theUsersJavaOptionsHold(String variable) throws IOException, InterruptedException {
    assertThat(
            new Workspace(parent)
                .succeed(variable + "='-XX:+UseParallelGC -Xlog:gc' ./lit --version")
                .out())
        .contains("Using Parallel", "lit 1.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void namesAndUnitsNeedNoLocale(String locale) throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    Files.writeString(
        work.folder.resolve("job.sh"),
        "cp examples/deuteron.dat Reiß.dat; ./lit invert Reiß.dat"
            + FLAGS
            + "--unit fm⁻¹ --plot p.svg; rm Rei*");
    assertThat(work.succeed("LC_ALL=" + locale + " sh -e job.sh").out())
        .contains("input: Reiß.dat");
    assertThat(read(work, "p.svg")).contains("[fm⁻¹]");
  }

  @ParameterizedTest
  @CsvSource({"'a\\001b', a b", "clip77, clip77", "'<&\"url(#clip7)', <&\"url(#clip7)"})
  void aUnitStaysText(String given, String shown) throws Exception {
    Workspace work = Workspace.startingFast(parent);
    work.succeed(INVERT + "--plot p.svg --unit \"$(printf '" + given + "')\"");
    DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            parser
                .newDocumentBuilder()
                .parse(work.folder.resolve("p.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("[" + shown + "]");
  }

  @Test
  void aPlugInsWordsStayTextInTheHelp() throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    String summary = "${x} $$ @|bold B|@ 100%n";
    Files.writeString(
        work.folder.resolve("Odd.java"),
        """
        import org.litinversion.api.*;
        public class Odd implements InversionMethod {
          public String name() { return "odd"; }
          public String summary() { return "%s"; }
          public Solution invert(Problem p, Options o, Progress g) { return null; }
        }
        """
            .formatted(summary));
    Run help =
        work.succeed(
            """
            mkdir -p c/META-INF/services p; javac -cp "$LIT_JAR" -d c Odd.java
            echo Odd > c/META-INF/services/org.litinversion.api.InversionMethod
            jar cf p/odd.jar -C c .; ./lit invert --plugins p --help
            """);
    assertThat(help.out()).contains("--sigma-i", "odd: " + summary);
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "mkdir -p target/launcher/builder"})
  void theLauncherBuildsWithoutSymbolicLinksAndAfterAKilledBuild(String before)
      throws IOException, InterruptedException {
    // Stand-ins: an ln that fails as it does on such a file system, and a Maven that has the jar.
    Run run =
        new Workspace(parent)
            .succeed(
                before
                    + """

                    mkdir -p bin lit-app/target/quick
                    printf '#!/bin/sh\\nexit 1\\n' > bin/ln
                    printf '#!/bin/sh\\ncp lit-app/target/lit.jar lit-app/target/quick\\n' > bin/mvn
                    chmod +x bin/*; unset LIT_JAR; PATH=$PWD/bin:$PATH ./lit --version
                    [ ! -e target/launcher/builder ]
                    """);
    assertThat(run.out()).startsWith("lit 1.");
  }
}
