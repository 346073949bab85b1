package org.litinversion.validation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.Benchmark;

class CaseFilesTest {
  private static final String TRUTH = "# omega response\n1 0\n2 3\n5 1\n";

  /** The transform of a line at 10, with σ_I = 5. */
  private static final String TABLE = rows(i -> i + " " + 1 / (Math.pow(i - 10, 2) + 25));

  @TempDir Path folder;

  private static String rows(IntFunction<String> row) {
    return IntStream.rangeClosed(1, 30).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private Benchmark read(String data) throws IOException {
    Files.writeString(folder.resolve("a.dat"), data);
    Files.writeString(folder.resolve("a.truth"), TRUTH);
    return Suite.read(folder).cases().get(0).benchmark().get();
  }

  @Test
  void aTableTakesAllItsSettingsFromItsComments() throws IOException {
    Benchmark read =
        read(
            """
            # sigma_I = 5, kernel = mirror
            # threshold = 1, threshold-exponent = 1.5, signed = true
            # pole = 0.5
            # pole = 0.25:0.125
            """
                + TABLE);
    Problem problem = read.problem();
    assertThat(problem.transform().sigmaI()).isEqualTo(5);
    assertThat(problem.transform().kernel()).isEqualTo(Kernel.MIRROR);
    assertThat(problem.threshold()).isEqualTo(1);
    assertThat(problem.thresholdExponent()).hasValue(1.5);
    assertThat(problem.signed()).isTrue();
    assertThat(problem.poles()).containsExactly(0.5);
    assertThat(problem.knownLines()).containsExactly(Line.of(0.25, 0.125));
    assertThat(read.range()).isEqualTo(new Interval(1, 5));
    assertThat(read.truth().at(2)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"# from = lines", "# energy strength"})
  void linesAreShiftedAndScaled(String form) throws IOException {
    Spectrum lines =
        read("# threshold = 0, e0 = -2, norm = 3\n" + form + "\n" + rows(i -> i + " 0.5"))
            .problem()
            .spectrum()
            .orElseThrow();
    assertThat(lines.lines().get(0)).isEqualTo(Line.of(3, 1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"# from = lanczos", "# i alpha beta"})
  void lanczosCoefficientsHaveTheirNorm(String form) throws IOException {
    Spectrum run =
        read("# threshold = 0, norm = 3\n" + form + "\n" + rows(i -> i + " 10 4"))
            .problem()
            .spectrum()
            .orElseThrow();
    assertThat(run.isLanczos()).isTrue();
    assertThat(run.total()).isCloseTo(3, within(1e-12));
  }

  @Test
  void aGreensFunctionGivesItsTransform() throws IOException {
    // G = 1/(z − 10) at z = i + 5i, so L = 1/25 at σ_R = 10.
    String green =
        rows(
            i -> {
              double norm = Math.pow(i - 10, 2) + 25;
              return i + " 5 " + (i - 10) / norm + " " + -5 / norm;
            });
    assertThat(
            read("# threshold = 0, from = green\n# convention = z-h\n" + green)
                .problem()
                .transform()
                .value(9))
        .isCloseTo(0.04, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "# sigma_I = 5, records no threshold",
    "# threshold = 0, records no sigma_I",
    "'# threshold = 0, from = spectrum', 'must be one of table, lines, lanczos, green, not"
        + " spectrum'",
    "'# threshold = 0, sigma_I = 5, signed = maybe', not maybe"
  })
  void nothingIsGuessed(String comment, String message) {
    assertThatThrownBy(() -> read(comment + "\n" + TABLE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("a.dat", message);
  }

  @Test
  void aFileWithoutItsPartnerIsACaseThatFails() throws IOException {
    Files.writeString(folder.resolve("peak.noisy.dat"), "# threshold = 0, sigma_I = 5\n" + TABLE);
    Files.writeString(folder.resolve("alone.truth"), TRUTH);
    Files.writeString(folder.resolve("notes.txt"), "");
    Suite suite = Suite.read(folder);
    assertThat(suite.cases())
        .extracting(Suite.Case::name, Suite.Case::kind, Suite.Case::input)
        .containsExactly(tuple("alone", "", ""), tuple("peak.noisy", "peak", "noisy"));
    assertThatThrownBy(suite.cases().get(0).benchmark()::get).hasMessageContaining("alone.dat");
    assertThatThrownBy(suite.cases().get(1).benchmark()::get).hasMessageContaining("noisy.truth");
  }

  @Test
  void aFolderWithNoCaseIsRefused() {
    assertThatThrownBy(() -> Suite.read(folder)).hasMessageContaining("holds no case");
    assertThatThrownBy(() -> Suite.read(folder.resolve("x"))).hasMessageContaining("not a folder");
  }
}
