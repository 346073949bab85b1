package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.app.internal.commands.ReproduceCommand;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.terminal.ProgressBar;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.validation.Claim;

class UsageTest {
  private static final String INVERT = "invert " + Run.DEUTERON + " --sigma-i 10 --threshold 0 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--treshold-exponent 1|did you mean '--threshold-exponent'",
        "--method fridmann|did you mean 'fridman'",
        "--method banach --set point=3|did you mean 'points'",
        "--method banach --set points=2|from 3 to",
        "--method banach --set points|KEY=VALUE",
        "--method banach --set points=9 --set points=10|set twice",
        "--method banach --total 1|cannot hold the total",
        "--from lanzcos|did you mean 'lanczos'",
        "--norm 2|no effect",
        "--seed 2|no effect",
        "--pole 1:x|E or E:STRENGTH",
        "--total NaN|not a number",
        "--omega 5:1:1|FROM <= TO",
        "--omega 0:1e9:1|more than",
        "--plot x.gif|.svg or .png",
        "-o no/such/folder|does not exist",
        "-o ../examples/deuteron.dat|would replace an input",
        "--plugins src|no jar"
      })
  void aWrongCallGetsOneMessageAndStatusTwo(String flags, String message) {
    Run run = Run.of(INVERT + flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--sigma-i 0 --threshold 0, must be positive",
    "--sigma-i 10 --threshold 300, beyond the data",
    "--sigma-i 10 --threshold 205, too few points",
    "--threshold 0, --sigma-i is needed"
  })
  void unusableInputNamesItsFile(String flags, String message) {
    Run run = Run.of("invert ? " + flags, Run.DEUTERON);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("deuteron.dat", message).hasLineCount(1);
  }

  @Test
  void helpAndCompletionComeFromTheMethodsOwnDescriptions() {
    assertThat(Run.of("invert --help").out()).contains("--sigma-i", "gamow-energy");
    assertThat(Run.of("methods fridman").out()).contains("free-steps").doesNotContain("banach");
    assertThat(Run.of("completion").out()).contains("--threshold-exponent", "tikhonov");
    assertThat(Run.of("--version").out()).matches("lit \\d+\\.\\d+\\.\\d+\\s+");
    assertThat(Run.of("invrt").err()).contains("did you mean 'invert'");
  }

  @Test
  void rangesHaveBothEnds() {
    assertThat(Arguments.range("r", "-0.1:0.3:0.1")).containsExactly(-0.1, 0, 0.1, 0.2, 0.3);
    assertThat(Arguments.range("r", "0:10:4")).containsExactly(0, 4, 8, 10);
    assertThat(Arguments.range("r", "0:1:0.3333333333")).hasSize(4).endsWith(1);
  }

  @Test
  void theBarAppearsOnATerminalAfterASecond() {
    StringWriter err = new StringWriter();
    long[] nanos = {0};
    Streams terminal =
        new Streams(
            InputStream.nullInputStream(),
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            true);
    try (ProgressBar bar = new ProgressBar(terminal, () -> nanos[0])) {
      bar.show(0.2);
      nanos[0] = 1_100_000_000;
      bar.show(0.5);
    }
    assertThat(err.toString()).contains("50%").doesNotContain("20%").endsWith(ProgressBar.ERASE);
  }

  @Test
  void aClaimOutsideItsBoundFailsTheReproduction() {
    assertThat(ReproduceCommand.status(List.of(new Claim("n", "s", "p", 2, new Interval(0, 1)))))
        .isEqualTo(1);
  }
}
