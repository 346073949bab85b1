package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Table;
import org.litinversion.io.TableWriter;
import org.litinversion.io.Tabulation;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

class InvertTest {
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 4);
  private static final double[] OMEGA = new Interval(2, 30).points(15);
  private static final String FLAGS = " --threshold 0 --omega 2:30:2 --method tikhonov";

  @TempDir Path folder;

  private static String table(double width, double factor) throws IOException {
    StringBuilder text = new StringBuilder();
    Transform data = Lorentz.ofResponse(TRUTH, 0, 400, new Interval(-10, 70).points(81), width);
    TableWriter.write(data.times(factor), List.of(), text);
    return text.toString();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertTruth(double[] found, double tolerance) {
    assertThat(Vectors.relativeDistance(found, TRUTH.at(OMEGA))).isLessThan(tolerance);
  }

  @Test
  void readsStandardInputItsRecordedWidthAndThePrefactor() throws IOException {
    assertTruth(
        Run.withInput(table(5, 5 / Math.PI), "invert - --prefactor" + FLAGS).column(1), 1e-3);
  }

  @Test
  void theDefaultHasABandThatHoldsTheTruthAndJsonHasTheSameNumbers() throws IOException {
    Path json = folder.resolve("r.json");
    Run run =
        Run.of("invert ? --threshold 0 --omega 2:30:2 --json ?", file("a", table(5, 1)), json);
    double[] lower = run.column(2);
    double[] upper = run.column(3);
    assertThat(
            IntStream.range(0, 15)
                .filter(i -> lower[i] <= TRUTH.at(OMEGA[i]) && TRUTH.at(OMEGA[i]) <= upper[i])
                .count())
        .isGreaterThanOrEqualTo(12);
    Tabulation stored = ResultJson.read(json);
    assertThat(stored.response().values()).containsExactly(run.column(1));
    assertThat(stored.moments().get(0).value()).isCloseTo(128, withinPercentage(0.1));
  }

  @Test
  void oneBadFileDoesNotStopABatch() throws IOException {
    Path out = folder.resolve("out");
    Run run =
        Run.of(
            "invert ? ? ? -o ?" + FLAGS,
            file("a", table(5, 1)),
            file("b", "1 NaN"),
            file("c", table(8, 1)),
            out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("b, line 1");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.response", "c.response");
    assertTruth(Table.read(out.resolve("c.response")).curve().values(), 1e-3);
  }

  @Test
  void severalWidthsAreInvertedJointlyOrOneByOne() throws IOException {
    Path a = file("a", table(5, 1));
    Path b = file("b", table(9, 1));
    assertTruth(Run.of("invert ? ? --joint" + FLAGS, a, b).column(1), 1e-3);
    Run apart = Run.of("compare ? ? --by-width" + FLAGS, a, b);
    assertThat(apart.out()).contains("omega sigma_I=5.0 sigma_I=9.0");
    assertTruth(apart.column(2), 1e-3);
  }

  @Test
  void compareGoesOnWhenAMethodFails() throws IOException {
    Run run =
        Run.of(
            "compare ? --threshold 0 --total 128 --method banach,basis,tikhonov --set"
                + " basis.functions=6",
            file("a", table(5, 1)));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .hasLineCount(4)
        .containsPattern("banach .*failed")
        .contains("functions=6");
  }

  @Test
  void aResamplingBandIsLabelledAndEnergiesBeyondTheDataAreWarnedOf() {
    Run run =
        Run.of(
            "invert ? --sigma-i 10 --threshold 0 --pole -2.2246 --method fridman --resample 10"
                + " --omega 0:300:100",
            Run.DEUTERON);
    assertThat(run.out()).contains("noise only", "omega response lower upper");
    assertThat(run.err()).contains("outside the trusted range");
  }

  @Test
  void lanczosCoefficientsGiveTheirKnownResponse() throws IOException {
    // Laguerre's recurrence for the weight x² e^(−x/4), whose integral is 128, above e0 = −70.
    String steps =
        IntStream.range(0, 400)
            .mapToObj(
                n ->
                    (n + 1)
                        + " "
                        + (4 * (2 * n + 3) - 70)
                        + " "
                        + 4 * Math.sqrt((n + 1) * (n + 3.0)))
            .collect(Collectors.joining("\n"));
    Path file = file("run.lcoef", steps);
    Run made =
        Run.of(
            "transform ? --from lanczos --norm 128 --e0 -70 --sigma-i 9 --sigma-r -10:30:1", file);
    assertThat(made.column(1))
        .containsExactly(
            Lorentz.ofResponse(TRUTH, 0, 400, made.column(0), 9).values(), within(1e-9));

    Run inverted =
        Run.of("invert ? --from lanczos --norm 128 --e0 -70 --threshold 0 --omega 2:30:2", file);
    assertThat(inverted.err()).isEmpty();
    assertTruth(inverted.column(1), 1e-3);

    Run sampled =
        Run.of("invert ? --from lanczos --norm 128 --e0 -70 --threshold 0 --method tikhonov", file);
    assertThat(sampled.err()).contains("suggested sigma_I", "Lanczos convergence");
  }

  @Test
  void fixedDecimalsAreAConstantErrorAndAStrangeTotalIsDoubted() throws IOException {
    Transform exact = Table.read(file("a", table(5, 1))).transform(5);
    String rounded =
        IntStream.range(0, exact.size())
            .mapToObj(
                i -> String.format(Locale.ROOT, "%.1f %.2f\n", exact.sigmaR(i), exact.value(i)))
            .collect(Collectors.joining());
    Run run = Run.withInput(rounded, "invert - --sigma-i 5 --threshold 0 --omega 2:30:2");
    assertTruth(run.column(1), 0.02);
    assertThat(run.err()).isEmpty();
    assertThat(Run.withInput(rounded, "invert - --sigma-i 5 --total 1280" + FLAGS).err())
        .contains("of the stated total");
  }

  @Test
  void aStrongPoleDoesNotSetTheGridOfASpectrum() {
    String lines =
        IntStream.range(0, 160)
            .mapToObj(k -> (0.25 + k / 2.0) + " " + TRUTH.at(0.25 + k / 2.0) / 2 + "\n")
            .collect(Collectors.joining("", "-3 1e5\n", ""));
    assertTruth(
        Run.withInput(lines, "invert - --from lines --pole -3:1e5 --sigma-i 2" + FLAGS).column(1),
        0.02);
  }

  @Test
  void transformsLinesAndCurvesFromChosenColumns() {
    String rows = "a b c\n2 9 1\n2 9 4\n";
    assertThat(
            Run.withInput(
                    rows, "transform - --from lines --columns 3,1 --sigma-i 4 --sigma-r 1:1:1")
                .column(1))
        .containsExactly(new double[] {2.0 / 16 + 2.0 / 25}, within(1e-15));
    assertThat(
            Run.withInput(
                    rows, "transform - --from response --columns 3,1 --sigma-i 3 --sigma-r 1:1:1")
                .column(1))
        .containsExactly(new double[] {2 * Math.PI / 4 / 3}, within(1e-14));
  }

  @Test
  void aTransformThatChangesSignNeedsTheFlag() throws IOException {
    Path file = file("a", table(5, 1).replaceAll("(?m)^(-?[\\d.]+) ", "$1 -"));
    assertThat(Run.of("invert ?" + FLAGS, file).err()).contains("--signed");
    assertTruth(Vectors.scaled(-1, Run.of("invert ? --signed" + FLAGS, file).column(1)), 1e-3);
  }

  @Test
  void theExampleDataAreWhatTheDocumentedCommandGives() {
    double[] ours = Run.of("deuteron --cutoff 20 --multipoles 0-16").column(1);
    double[] stored = Table.read(Path.of(Run.DEUTERON)).transform(10).values();
    assertThat(
            IntStream.range(0, stored.length)
                .mapToDouble(i -> Math.abs(ours[i] / stored[i] - 1))
                .max()
                .orElseThrow())
        .isLessThan(1e-3);
  }

  @Test
  void aBandFromAKnownLineAloneSaysSoAndLiesOnBothSides() throws IOException {
    Run run = Run.of("invert ? --pole -2:0:0.04" + FLAGS, file("a", table(5, 1)));
    assertThat(run.out()).contains("band: 95%, errors of the known lines only;");
    for (int i = 0; i < OMEGA.length; i++) {
      assertThat(run.column(1)[i]).isStrictlyBetween(run.column(2)[i], run.column(3)[i]);
    }
  }

  /** In a process of its own, since the log goes to the real standard error. */
  @Test
  void theLogOfABatchNamesEachFileBeforeItsOwnLines() throws IOException, InterruptedException {
    Path first = file("first", table(5, 1));
    Path second = file("second", table(5, 2));
    Path errors = folder.resolve("log");
    List<String> call = new ArrayList<>();
    call.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    call.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    call.addAll(List.of("invert", first.toString(), second.toString()));
    call.addAll(List.of(("-v" + FLAGS).split(" ", -1)));
    ProcessBuilder process = new ProcessBuilder(call).redirectError(errors.toFile());
    assertThat(process.redirectOutput(folder.resolve("out").toFile()).start().waitFor()).isZero();
    List<String> log = Files.readAllLines(errors);
    int[] starts =
        IntStream.range(0, log.size()).filter(i -> log.get(i).contains("the log of ")).toArray();
    assertThat(starts).hasSize(2);
    assertThat(log.get(starts[0])).contains(first.toString());
    assertThat(log.get(starts[1])).contains(second.toString());
    assertThat(log.subList(starts[0], starts[1])).anyMatch(line -> line.contains("tikhonov"));
    assertThat(log.subList(starts[1], log.size())).anyMatch(line -> line.contains("tikhonov"));
  }
}
