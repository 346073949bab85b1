package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;

/** Files as other programs write them, from the command line to the numbers. */
class FilesTest {
  /** R = x² exp(−x/4)/128 has the total 1, and this value at 10. */
  private static final double AT_TEN = 100 * Math.exp(-2.5) / 128;

  private static final String LINES = "3 1\n8 2\n";

  @TempDir Path folder;

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static String grid(double from, double to, int points, DoubleFunction<String> row) {
    double[] x = new Interval(from, to).points(points);
    return rows(points, i -> x[i] + " " + row.apply(x[i]));
  }

  /** ∫R f by the midpoint rule. */
  private static double folded(DoubleUnaryOperator f) {
    return IntStream.range(0, 10_000)
        .mapToDouble(k -> 0.02 * (k + 0.5))
        .map(x -> 0.02 * x * x * Math.exp(-x / 4) / 128 * f.applyAsDouble(x))
        .sum();
  }

  /** The parts of ⟨1/(H − z)⟩ at z = σ + 4i. */
  private static double real(double sigma) {
    return folded(x -> (x - sigma) / ((x - sigma) * (x - sigma) + 16));
  }

  private static double imaginary(double sigma) {
    return folded(x -> 4 / ((x - sigma) * (x - sigma) + 16));
  }

  /** Laguerre's recurrence for that response. */
  private static double beta(int n) {
    return 4 * Math.sqrt(n * (n + 2.0));
  }

  private static String chain(IntFunction<Double> second) {
    return rows(40, n -> 4 * (2 * n + 3) + " " + second.apply(n));
  }

  private static Run atTen(String input, String flags) {
    return Run.withInput(input, "invert - --threshold 0 --omega 10:10:1 " + flags);
  }

  private static void assertQuiet(Run run, double total) {
    assertThat(run.column(1)[0]).isCloseTo(total * AT_TEN, withinPercentage(0.5));
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void theConventionGivesTheSignOfASignedResponse() {
    String green = grid(-10, 60, 71, x -> "4 " + real(x) + " " + imaginary(x));
    assertQuiet(atTen(green, "--from green --signed --convention z-h"), -1);
    assertQuiet(atTen("# convention = h-z\n" + green, "--from green --signed"), 1);
    assertThat(atTen(green, "--from green --signed").err()).contains("warning", "a guess");
    assertThat(atTen(green, "--from green --convention z-h").err()).contains("check --convention");
  }

  @Test
  void aMirrorResponseOnASymmetricGridIsPositive() {
    String green =
        grid(-60, 60, 121, x -> -(real(x) + real(-x)) + " " + (imaginary(-x) - imaginary(x)));
    assertQuiet(atTen(green, "--from green --kernel mirror --sigma-i 4"), 1);
    assertThat(atTen(green, "--from green --sigma-i 4").err()).contains("--kernel mirror");
  }

  @Test
  void rowsThatSayNothingAreLeftOutWithANote() {
    Run green = atTen(grid(-10, 60, 71, x -> "0 " + imaginary(x)), "--from green --sigma-i 4");
    assertQuiet(green, 1);
    assertThat(green.err()).contains("note: Re G");
    Random random = new Random(1);
    String table =
        grid(
            -10,
            60,
            71,
            x ->
                Math.abs(x - 15) < 0.1
                    ? "1 1e30"
                    : imaginary(x) / 4 * (1 + 1e-4 * random.nextGaussian())
                        + " "
                        + 1e-4 * imaginary(x) / 4);
    Run masked = atTen(table, "--sigma-i 4");
    assertQuiet(masked, 1);
    assertThat(masked.err()).contains("no weight");
  }

  @Test
  void theLengthOfASourceIsSquared() {
    String hphi = "40\n3.0\n" + chain(n -> beta(n + 1));
    Run guessed = atTen(hphi, "--from lanczos");
    assertThat(guessed.column(1)[0]).isCloseTo(9 * AT_TEN, withinPercentage(0.5));
    assertThat(guessed.err()).contains("warning", "--convention length");
    assertQuiet(atTen(hphi, "--from lanczos --convention length"), 9);
    assertQuiet(atTen(hphi, "--from lanczos --skip 2 --norm 9"), 9);
    assertQuiet(atTen(chain(n -> beta(n + 1)), "--from lanczos --norm 3 --convention length"), 9);
    assertThat(atTen(hphi, "--from lanczos --skip 2 --norm 3").err()).contains("warning", "length");
  }

  @Test
  void anotherColumnOfBetaIsNamedAndRead() {
    String squares = chain(n -> beta(n + 1) * beta(n + 1));
    assertThat(atTen(squares, "--from lanczos").err()).contains("--convention beta-squared");
    assertQuiet(atTen(squares, "--from lanczos --convention beta-squared"), 1);
    assertQuiet(atTen("# alpha beta^2\n" + squares, "--from lanczos"), 1);
    String first = chain(n -> n == 0 ? Math.sqrt(2) : beta(n));
    assertThat(atTen(first, "--from lanczos --norm 2").err())
        .contains("--convention first-beta-norm");
    assertQuiet(atTen(first, "--from lanczos --convention first-beta-norm"), 2);
  }

  @Test
  void betasThatStandARowLateShowInLevelsBelowTheThreshold() throws IOException {
    double[][] run =
        Files.readAllLines(Path.of("../examples/deuteron-lanczos.dat")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(
                line ->
                    Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    String flags = "transform - --from lanczos --sigma-i 50 --sigma-r 0:10:10";
    String late = rows(60, n -> run[n][1] + " " + (n == 0 ? 1.5 : run[n - 1][2]));
    assertThat(Run.withInput(late, flags).err()).contains("--convention first-beta-norm");
    assertThat(Run.withInput(rows(60, n -> run[n][1] + " " + run[n][2]), flags).err())
        .doesNotContain("--convention");
  }

  @Test
  void soundRunsRaiseNoDoubtAboutBeta() {
    String flags = "transform - --from lanczos --sigma-i 5 --sigma-r 0:10:10";
    // Hermite's and Legendre's recurrences, a band with a bound state, and a forgotten e0.
    Stream.of(
            rows(40, n -> "0 " + Math.sqrt(n + 1)),
            rows(40, n -> "0 " + (n + 1) / Math.sqrt(4.0 * (n + 1) * (n + 1) - 1)),
            rows(40, n -> "8 " + (n == 0 ? 12 : 4)),
            "# threshold = 5\n" + rows(40, n -> (8 * n - 11) + " " + beta(n + 1)))
        .forEach(run -> assertThat(Run.withInput(run, flags).err()).doesNotContain("--convention"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "../examples/lanczos.dat|--from lanczos",
        "../examples/lanczos.dat --sigma-i 5|--from lanczos",
        "../examples/lanczos.dat --from lanczos --convention z-h|no effect",
        "../examples/lanczos.dat --from lanczos --convention length|no effect",
        "../examples/lanczos.dat --from lanczos --convention beta,beta-squared|exclude each other",
        "../examples/deuteron.dat --convention beta|no effect",
        "../examples/deuteron.dat --from green --convention zh|unknown convention"
      })
  void aWrongCallNamesItsCure(String call, String message) {
    Run run = Run.of("invert " + call);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aTransformFollowsAndPassesOnWhatItsFileRecords() {
    String header =
        """
        # kernel = mirror, sigma_I = 6
        # e0 = -1, threshold = 5, threshold-exponent = 1.5
        # pole = 4:1
        """;
    Run run = Run.withInput(header + LINES, "transform - --from lines --sigma-r 4:4:1");
    assertThat(run.column(1)[0])
        .isCloseTo(1.0 / 36 - 1.0 / 100 + 2.0 / 61 - 2.0 / 205, within(1e-15));
    assertThat(run.out().lines())
        .contains(
            "# kernel = mirror",
            "# sigma_I = 6.0",
            "# threshold = 5.0",
            "# threshold-exponent = 1.5",
            "# pole = 4.0:1.0");
    assertThat(
            Run.withInput(header + LINES, "transform - --from lines --e0 -2 --sigma-i 3")
                .out()
                .lines())
        .contains("# sigma_I = 3.0", "# threshold = 6.0", "# pole = 5.0:1.0");
    assertThat(Run.withInput(header + LINES, "transform - --from response").out())
        .contains("# threshold = 5.0")
        .doesNotContain("# pole");
  }

  @Test
  void theNameOfAFileStaysText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("run, threshold = 9, kernel = gauss, pole = 3.dat"),
            "# threshold = 0, threshold-exponent = 2\n" + chain(n -> beta(n + 1)));
    String table = Run.of("transform ? --from lanczos --sigma-i 12", file).out();
    Run run = Run.withInput(table, "invert - --omega 10:10:1 --method tikhonov");
    assertThat(run.out().lines()).contains("# threshold: 0.0", "# threshold exponent: 2.0");
    assertThat(run.out()).doesNotContain("# line:", "# kernel");
    assertThat(run.column(1)[0]).isCloseTo(AT_TEN, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"0, 1.3, 326", "-1.3, 1.3, 521", "0.3, 1.3, 201"})
  void linesAreFoundUnderTheMirrorKernel(double from, double to, int points) {
    double[] energies = {0.63, 0.72, 0.88, 1.05};
    double[] strengths = {0.5, 0.3, 1.4, 0.8};
    String table =
        grid(
            from,
            to,
            points,
            x ->
                ""
                    + (float)
                        IntStream.range(0, 4)
                            .mapToDouble(
                                k ->
                                    strengths[k] / (Math.pow(energies[k] - x, 2) + 1e-4)
                                        - strengths[k] / (Math.pow(energies[k] + x, 2) + 1e-4))
                            .sum());
    Run run = Run.withInput(table, "lines - --sigma-i 0.01 --kernel mirror");
    assertThat(run.column(0)).containsExactly(energies, within(1e-8));
    assertThat(run.column(1)).containsExactly(strengths, within(1e-6));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() throws IOException {
    Path out = folder.resolve("out");
    Object[] arguments = {"x/a/C2.dat", "x/b/C2.dat", "y/b/C2.dat", "y/b/C3.dat", out};
    for (int k = 0; k < 4; k++) {
      Path file = folder.resolve(arguments[k].toString());
      Files.createDirectories(file.getParent());
      arguments[k] = Files.writeString(file, LINES);
    }
    assertThat(Run.of("invert ? ? ? ? --from lines --threshold 0 -o ?", arguments).status())
        .isZero();
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "a_C2.dat.response", "x_b_C2.dat.response", "y_b_C2.dat.response", "C3.dat.response");
  }
}
