package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.app.internal.terminal.Shown;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;

/** Whatever the command line writes for people has the flags for a library's advice. */
class FlagAdviceTest {
  private static final String KSHELL = " Lanczos start~strength function 1 1 -11.0 2.0 1.0~";

  private static final String PIVOT =
      " #####~ For pivot state %d total strength = 1.5~ Energy Strength~ ___ ___~-7.0 1.0~-6.0"
          + " 0.5~";

  private static final String MISFIT =
      "too stiff for this response [flags: --threshold, --sigma-i, --pole]";

  @TempDir Path folder;

  static List<Arguments> files() {
    String step = "~-3.1 0.2 4.0 0.1~~0.2 -3.3 0.1 5.0~~";
    String hphi = "5~1.5~17 6.9~25 11.3~33 15.4~41 19.5~49 23.6";
    return List.of(
        Arguments.of("table", KSHELL, "--from lines"),
        Arguments.of("lines", KSHELL + KSHELL, "--block 1, --block 2"),
        Arguments.of(
            "lines",
            " BIGSTICK Version 8~ 2 iterations~"
                + PIVOT.formatted(1)
                + PIVOT.formatted(2)
                + " Note: not writing wfns~",
            "--block 1, --block 2"),
        Arguments.of(
            "lines",
            " BIGSTICK Version 8~ 1.3129327 = total strength~ 2 iterations~ Energy Strength~ ___"
                + " ___~-7.1 0.24222~-6.2 0.00000~ ___ ___",
            "--from lanczos, --norm 1.3129327"),
        Arguments.of("lanczos", "1" + step + "2" + step + "3" + step, "--from lines, --block N"),
        Arguments.of("table", "row= 1.0 0.5 in 0.1~row= 2.0 0.25 in 0.2", "--columns"),
        Arguments.of("lines", hphi, "--from lanczos, --skip 2"),
        Arguments.of("lanczos", hphi + "~57 27.7", "--skip 2, --norm"),
        Arguments.of("lanczos", "12 3.0" + "~10.5 4.5".repeat(12), "--skip 1, --norm"),
        Arguments.of("lines", "5 2~3 1~8 1~2 0.5~6 1~9 0.5", "--skip 3"),
        Arguments.of("lanczos", "# energy strength~1 5.5~2 6.5", "--from lines"),
        Arguments.of("lines", "# alpha beta~1 5.5~2 6.5", "--from lanczos"),
        Arguments.of("lines", "1.0 (0.5,0.1)~2.0 (0.5,0.2)", "--from green"),
        Arguments.of("table", "# i alpha beta~1 5 2~2 7 3", "--from lanczos"),
        Arguments.of("table", "1 5 6~2 7 8~3 12 9", "--columns, --from lanczos"),
        Arguments.of("table", "omega ReG ImG~1 5 0.2~2 7 0.3~3 8 0.1", "--from green, --columns"),
        Arguments.of("table", "1 2 0.5 -0.2~2 2 0.7 -0.3~3 2 0.8 -0.1", "--from green, --columns"),
        Arguments.of("green", "1 5 0.2~2 7 0.3~3 8 0.1", "--sigma-i"),
        Arguments.of("lines", "3 1~5 -1~8 2", "--signed"));
  }

  @ParameterizedTest(name = "{0} {2}")
  @MethodSource("files")
  void adviceOnAFileEndsInItsFlags(String from, String text, String flags) {
    String width = from.equals("table") ? " --sigma-i 2" : "";
    Run run =
        Run.withInput(text.replace('~', '\n'), "invert - --threshold 0 --from " + from + width);
    assertThat(run.err()).contains(": " + flags + "]");
  }

  @Test
  void aWarningHasItsFlagsOnceInEveryOutputAndWhenItIsOpenedAgain() throws IOException {
    Path json = folder.resolve("r.json");
    Path page = folder.resolve("r.html");
    Run first =
        Run.of(
            "invert ? --sigma-i 10 --threshold 20 --method tikhonov --json ? --report ?",
            Run.DEUTERON,
            json,
            page);
    Run again = Run.of("integrate ? --no-bounds", json);
    assertThat(List.of(first.err(), first.out(), Files.readString(page), again.err(), again.out()))
        .allSatisfy(text -> assertThat(text).containsOnlyOnce(MISFIT).doesNotContain("] [flag"));

    Tabulation stored = ResultJson.read(json);
    assertThat(stored.result().warnings()).noneMatch(one -> one.message().contains("--"));
    Result lost =
        stored
            .result()
            .annotated(s -> s.withWarnings(List.of()).withWarning("spectrum-mismatch", "lost"));
    assertThat(Shown.of(Tabulation.of(lost, new double[] {30, 40})).result().warnings())
        .containsExactly(
            new Warning("spectrum-mismatch", "lost [flags: --threshold, --pole, --method]"));
  }

  @Test
  void aComparisonHasTheFlagsOfItsFailuresAndWarnings() {
    assertThat(
            Run.withInput(
                    "3 1\n5 -1\n8 2", "compare - --from lines --threshold 0 --method rational")
                .err())
        .contains("rational failed", "[flag: --signed]");
    assertThat(
            Run.of("compare ? --sigma-i 10 --threshold 20 --method tikhonov", Run.DEUTERON).err())
        .contains(MISFIT);
  }

  @Test
  void aMomentThatIsLeftOutHasItsFlag() {
    assertThat(Run.of("invert ? --sigma-i 10 --threshold 0 --method tikhonov", Run.DEUTERON).out())
        .containsPattern("# left out: .*\\[flag: --threshold-exponent]");
  }
}
