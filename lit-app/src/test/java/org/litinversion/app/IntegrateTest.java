package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code integrate}, and several files as one result. */
class IntegrateTest {
  private static final String DIPOLE = "../examples/deuteron-dipole.dat";

  @TempDir Path folder;

  /** The model of examples/lanczos.dat, R = norm · x² exp(−x/4)/128, below some comments. */
  private Path lanczos(String name, String comments) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        comments + "\n" + Files.readString(Path.of("../examples/lanczos.dat")));
  }

  @Test
  void binsOfASpectrumHaveTheirClosedForm() throws IOException {
    Run run =
        Run.of(
            "integrate ? --from lanczos --bins 5:25:10",
            lanczos("a", "# norm = 2, e0 = -28, threshold = 5"));
    assertThat(run.out()).contains("# from to value error lower upper direct", "truncated model");
    DoubleUnaryOperator above = t -> 2 * Math.exp(-t) * (1 + t + t * t / 2);
    assertThat(run.column(2))
        .containsExactly(
            new double[] {
              2 - above.applyAsDouble(2.5), above.applyAsDouble(2.5) - above.applyAsDouble(5)
            },
            within(1e-5));
    assertThat(run.err()).contains("recorded norm: 2.0").doesNotContain("warning");
  }

  @Test
  void aFlagWinsOverACommentWithANote() throws IOException {
    Run run =
        Run.of(
            "integrate ? --from lanczos --norm 3 --no-bounds",
            lanczos("a", "# norm = 2, e0 = -28, threshold = 5"));
    assertThat(run.column(2)[0]).isCloseTo(3, within(1e-6));
    assertThat(run.err()).contains("the flag gives 3.0, and wins").doesNotContain("warning");
  }

  @Test
  void eachPartOfASumHasItsOwnNormAndThreshold() throws IOException {
    Path low = lanczos("a", "# norm = 2, e0 = -28, threshold = 5");
    Path high = lanczos("b", "# e0 = -48, threshold = 25");
    assertThat(Run.of("integrate ? ? --from lanczos --sum --weight w", low, high).column(2)[0])
        .isCloseTo(2 * 17 + 37, within(1e-4));
    Run run = Run.of("invert ? ? --from lanczos --sum --omega 29:29:1", low, high);
    assertThat(run.column(1)[0])
        .isCloseTo((2 * 576 * Math.exp(-6) + 16 * Math.exp(-1)) / 128, within(1e-5));
    assertThat(Run.of("invert ? ? --from lanczos --sum", low, lanczos("bad", "# norm = -1")).err())
        .contains("bad: the norm must be positive");
  }

  @Test
  void aSeriesListsItsRunsAndDrawsThem() throws IOException {
    Path page = folder.resolve("s.html");
    Run run =
        Run.of(
            "invert ? ? --from lanczos --e0 -28 --threshold 5 --series --report ?",
            lanczos("a", "# norm = 1.8"),
            lanczos("b", "# norm = 2"),
            page);
    assertThat(run.out()).contains("run 1 = moment 0 1.", "R changes by 0.1 of itself");
    assertThat(run.err()).contains("warning: the runs do not settle");
    assertThat(Files.readString(page)).contains("Convergence", "Change from the run before");
  }

  @Test
  void aStoredResultGivesWhatAFreshOneDoes() throws IOException {
    Path json = folder.resolve("r.json");
    Path page = folder.resolve("r.html");
    Run fresh =
        Run.of("integrate ? --observable polarisability --json ? --report ?", DIPOLE, json, page);
    Run stored = Run.of("integrate ? --observable polarisability", json);
    assertThat(stored.column(2)[0]).isCloseTo(fresh.column(2)[0], within(2 * stored.column(3)[0]));
    assertThat(stored.column(4)).isEqualTo(fresh.column(4));
    assertThat(Files.readString(page)).contains("Weight: polarisability", "95% confidence");
    assertThat(Run.of("integrate ? --threshold 2", json).err())
        .contains("--threshold has no effect on a stored result");
  }

  @Test
  void aMissingBoundOrErrorIsInfinite() {
    Run run = Run.of("integrate ? --signed --method tikhonov", DIPOLE);
    assertThat(run.out()).endsWith(" inf -inf inf\n");
    assertThat(run.err()).contains("no bound: a signed response");
  }

  @Test
  void aTransformRecordsItsKernel() {
    Run table =
        Run.of(
            "transform ../examples/lanczos.dat --from lanczos --e0 -28 --kernel mirror --sigma-i 10"
                + " --sigma-r 0:90:0.5");
    Run run = Run.withInput(table.out(), "integrate - --threshold 5 --weight w --over 5:80");
    assertThat(run.out()).contains("# kernel: mirror");
    assertThat(run.column(2)[0]).isCloseTo(17, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--weight 1/x|character 3",
        "--over 9:3|ends above its start",
        "--bins 3:9:1 --over 3:9|exclude",
        "--fold gauss:2|needs --at",
        "--at 1:2:1|has no effect",
        "--mean|has no effect",
        "--ground-state 1|has no effect",
        "--observable polarisabilty|did you mean 'polarisability'",
        "--kernel gaus|did you mean 'gauss'",
        "--sum|on one file",
        "--bins 0:9000:1|1 to 2000 weights"
      })
  void aWrongCallIsRefused(String flags, String message) {
    Run run = Run.of("integrate ? " + flags, DIPOLE);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
