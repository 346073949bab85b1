package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, as a process of its own. */
class PackageIT {
  private static final String FLAGS = " --sigma-i 10 --threshold 0 --pole -2.2246";

  @TempDir Path parent;

  @Test
  void runsAloneQuietlyInAnyLocaleAndAlikeOnOneCore() throws IOException, InterruptedException {
    Workspace work = new Workspace(parent);
    String call =
        " -jar lit.jar invert - --method tikhonov --resample 8"
            + FLAGS
            + " < ../examples/deuteron.dat";
    Run plain = work.succeed("mkdir empty; cd empty; cp \"$LIT_JAR\" .; java" + call);
    Run german =
        work.succeed("cd empty; java -Duser.language=de -XX:ActiveProcessorCount=1" + call);
    assertThat(plain.column(3)).hasSizeGreaterThan(100);
    assertThat(german.out()).isEqualTo(plain.out());
    assertThat(plain.err().lines()).allMatch(line -> line.startsWith("lit: warning"));
    assertThat(work.succeed("cd empty; java" + call + " -v").err()).contains("inverting 221 rows");
  }

  @ParameterizedTest
  @CsvSource({"invert, 6", "invert --method tikhonov, 4", "'compare --method banach,fridman', 9"})
  void theReportShowsItsFiguresAndKeepsInputAsText(String command, int figures)
      throws IOException, InterruptedException {
    Workspace work = Workspace.startingFast(parent);
    work.need("command -v chromium");
    String markup = "<img src=x onerror=alert(1)><b>bold";
    Files.writeString(
        work.folder.resolve("<i>a.dat"),
        "# " + markup + "\n" + Files.readString(Path.of(Run.DEUTERON)));
    work.succeed("./lit " + command + " '<i>a.dat' --report report.html" + FLAGS);

    // The page forbids scripts, so a second one frames it and reads what the browser made of it.
    Files.writeString(
        work.folder.resolve("probe.html"),
        """
        <iframe src="report.html" onload="const d = this.contentDocument;
          document.body.textContent = JSON.stringify({
            drawn: [...d.images].filter(i => i.naturalWidth > 0).length, images: d.images.length,
            injected: d.querySelectorAll('b, i, script').length, text: d.body.innerText})"></iframe>
        """);
    String seen =
        work.succeed(
                "chromium --headless --disable-gpu --no-first-run --disable-background-networking"
                    + " --disable-component-update --disable-sync --disable-quic"
                    + " --allow-file-access-from-files $([ $(id -u) != 0 ] || echo --no-sandbox)"
                    + " --user-data-dir=profile --dump-dom \"file://$PWD/probe.html\"")
            .out();
    assertThat(seen)
        .contains("\"drawn\":%d,\"images\":%d,\"injected\":0".formatted(figures, figures))
        .contains(
            markup.replace("<", "&lt;").replace(">", "&gt;"),
            "'&lt;i&gt;a.dat' --report report.html");
  }
}
