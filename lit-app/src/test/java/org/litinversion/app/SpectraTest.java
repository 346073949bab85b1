package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Line;
import org.litinversion.io.Table;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.deuteron.Deuteron;

/** Spectra, and the tables of a few lines, on the command line. */
class SpectraTest {
  private static final String FOUR = "1.3 2\n9 0.3\n33.5 1\n71 0.05\n";

  @TempDir Path folder;

  private static double moment(Run run, int order) {
    Matcher line = Pattern.compile("# moment " + order + ": (\\S+)").matcher(run.out());
    assertThat(line.find()).as(run.err()).isTrue();
    return Double.parseDouble(line.group(1));
  }

  private static String table() {
    return Run.withInput(FOUR, "transform - --from lines --sigma-i 5 --sigma-r -10:100:0.5").out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --sigma-i 0.5", " --method rational"})
  void aFewLinesKeepTheirStrengthAndAreListed(String flags) {
    Run run = Run.withInput(FOUR, "invert - --from lines --threshold 0" + flags);
    assertThat(moment(run, 0)).isCloseTo(3.35, within(1e-6));
    assertThat(moment(run, 1)).isCloseTo(2.6 + 2.7 + 33.5 + 3.55, within(1e-5));
    assertThat(run.err()).contains("from 1.3 to 71 lies in 4 lines");
  }

  @Test
  void soDoesTheirTable() {
    Run run = Run.withInput(table(), "invert - --threshold 0");
    assertThat(moment(run, 0)).isCloseTo(3.35, within(1e-6));
    assertThat(run.out().lines().filter(line -> line.startsWith("# line:"))).hasSize(4);
  }

  @Test
  void linesPrintsThem() {
    Run run = Run.withInput(table(), "lines -");
    assertThat(run.column(0)).containsExactly(new double[] {1.3, 9, 33.5, 71}, within(1e-8));
    assertThat(run.column(1)).containsExactly(new double[] {2, 0.3, 1, 0.05}, within(1e-8));
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --sigma-i 0.3 --sigma-r -1:22:0.1"})
  void randomStrengthsKeepTheirTotal(String flags) {
    Random random = new Random(3);
    double[] energies = random.doubles(40, 0.5, 18).toArray();
    double[] strengths =
        Arrays.stream(energies)
            .map(e -> Math.pow(random.nextGaussian(), 2) * Math.exp(-e / 6))
            .toArray();
    String lines =
        IntStream.range(0, 40)
            .mapToObj(k -> energies[k] + " " + strengths[k])
            .collect(Collectors.joining("\n"));
    Run run = Run.withInput(lines, "invert - --from lines --threshold 0" + flags);
    assertThat(moment(run, 0)).isCloseTo(Arrays.stream(strengths).sum(), withinPercentage(1));
    assertThat(run.err()).contains("uncertain by", "mostly between");
  }

  @Test
  void theExampleGivesTheDeuteronsResponseAndAReport() throws IOException {
    Path report = folder.resolve("r.html");
    Run run =
        Run.of(
            "invert ../examples/deuteron-lanczos.dat --from lanczos --threshold 0 --omega 5:150:5"
                + " --report ?",
            report);
    assertThat(Vectors.relativeDistance(run.column(1), Deuteron.at(5).response(run.column(0))))
        .isLessThan(3e-4);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsPattern("# resonance: energy \\S+ \\+- \\S+ width \\S+ \\+- \\S+");
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains("Lines under the response", "Running sums", "Local resolution", "full width")
        .doesNotContain("Residuals");
  }

  @Test
  void anotherTotalScalesASpectrumWithAWarning() {
    Run run =
        Run.of(
            "invert ../examples/lanczos.dat --from lanczos --e0 -28 --threshold 5 --total 2 --omega"
                + " 13:13:1");
    assertThat(run.column(1)[0]).isCloseTo(Math.exp(-2), withinPercentage(0.01));
    assertThat(moment(run, 0)).isCloseTo(2, within(1e-4));
    assertThat(run.err()).contains("--total is 2");
  }

  @Test
  void aSignedSpectrumGivesASignedResponse() {
    List<Line> lines =
        Table.read(Path.of("../examples/lanczos.dat")).lanczos().relativeTo(-23).lines();
    String signed =
        lines.stream()
            .map(l -> l.energy() + " " + l.strength() * (15 - l.energy()))
            .collect(Collectors.joining("\n"));
    assertThat(
            Run.withInput(signed, "invert - --from lines --threshold 0 --signed --omega 10:20:10")
                .column(1))
        .containsExactly(
            new double[] {500 * Math.exp(-2.5) / 128, -2000 * Math.exp(-5) / 128}, within(1e-4));
  }

  @Test
  void theRoughDeuteronShowsItsElasticLineUnasked() {
    Run run = Run.of("invert ? --sigma-i 10 --threshold 0", Run.DEUTERON);
    assertThat(run.out()).containsPattern("# line: energy -2\\.22\\d* strength 0\\.046");
    assertThat(run.err()).doesNotContain("warning");
  }
}
