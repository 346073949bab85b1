package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.Vectors;

class BenchmarkCommandTest {
  private static final Response TRUTH = x -> x * x * Math.exp(-x / 5);

  @TempDir Path folder;

  private Path data;
  private Path rows;

  @BeforeEach
  void writeACase() throws IOException {
    data = folder.resolve("hump.dat");
    rows = folder.resolve("rows.csv");
    Files.writeString(folder.resolve("hump.truth"), table(1, 50, 1));
    Run made =
        Run.withInput(
            table(0, 3000, 0.05), "transform - --from response --sigma-i 5 --sigma-r -10:70:1");
    Files.writeString(data, "# threshold = 0\n" + made.out());
  }

  private static String table(int first, int last, double step) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> i * step + " " + TRUTH.at(i * step) + "\n")
        .collect(Collectors.joining());
  }

  private List<List<String>> cells() throws IOException {
    return Files.readAllLines(rows).stream().map(line -> List.of(line.split(",", -1))).toList();
  }

  @Test
  void aRowsErrorIsThatOfTheSameInversionByHand() throws IOException {
    Run run =
        Run.of(
            "benchmark --cases ? --method tikhonov,n0.5=fridman --set n0.5.iterations=5 -o ?",
            folder,
            rows);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("1 case:", "| tikhonov |", "| n0.5 ", "worst cases");
    Run byHand = Run.of("invert ? --method fridman --set iterations=5 --omega 1:50:1", data);
    double error = Vectors.relativeDistance(byHand.column(1), TRUTH.at(byHand.column(0)));
    List<String> row = cells().get(2);
    assertThat(row.subList(0, 2)).containsExactly("hump", "n0.5");
    assertThat(Double.parseDouble(row.get(2))).isCloseTo(error, within(1e-12));
    assertThat(row.subList(3, 5)).containsExactly("", "");
  }

  @Test
  void resamplesGiveABandAndSoACoverage() throws IOException {
    Run run = Run.of("benchmark --cases ? --method tikhonov --resample 8 -o ?", folder, rows);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Double.parseDouble(cells().get(1).get(3))).isBetween(0.0, 1.0);
  }

  @Test
  void aBrokenCaseIsNamedAndTheRestIsWritten() throws IOException {
    Files.writeString(folder.resolve("bad.dat"), "1 2\n3 four\n");
    Path page = folder.resolve("page.html");
    Run run = Run.of("benchmark --cases ? --method tikhonov -o ? --report ?", folder, rows, page);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning: 1 of 2 runs failed");
    assertThat(run.out()).contains("tikhonov on bad: the case is unusable");
    assertThat(cells()).map(row -> row.get(2).isEmpty()).containsExactly(false, true, false);
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains("tikhonov on hump", "tikhonov on bad", "lit benchmark --cases");
    assertThat(Run.of("benchmark --cases ? --method tikhonov --only bad", folder).status()).isOne();
  }

  @Test
  void suitesAreDrawnWithSeedsAndGroupedByKind() throws IOException {
    Run run =
        Run.of(
            "benchmark --method fridman --suite paper,tables --seeds 2 --only narrow.six --by kind"
                + " -o ?",
            rows);
    assertThat(cells())
        .map(row -> row.get(0))
        .containsExactly("case", "narrow.six_digits.1", "narrow.six_digits.2");
    assertThat(run.out()).contains("| six digits |", "| narrow ", "| all ");
  }

  @Test
  void thePapersCasesAreTheDefault() {
    assertThat(Run.of("benchmark --method fridman --only peak-5 --by case").out())
        .contains("Suite paper, largest relative error", "| double-peak-5 |");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--suite table; did you mean 'tables'",
        "--method tikhonow; tikhonov",
        "--method auto,auto; its own label",
        "--method =auto; a label must be",
        "--method auto,basis --set points=3; LABEL.KEY=VALUE",
        "--method a=fridman --set fridman.points=30; labels are a",
        "--method fridman --set points=30 --set fridman.points=40; set twice",
        "--method fridman --set pints=30; points",
        "--seeds 2; --seeds has no effect",
        "--suite tables --seeds 0; from 1 to 200",
        "--only nothing; no case has 'nothing'",
        "--by family; kind",
        "--resample 2; 8 to 10000",
        "--cases nowhere; not a folder",
        "-o nowhere/rows.csv; folder does not exist"
      })
  void aWrongCallIsRefusedBeforeAnyWork(String flags, String message) {
    Run run = Run.of("benchmark " + flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).containsIgnoringCase(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void noOutputReplacesACase() throws IOException {
    String before = Files.readString(data);
    assertThat(Run.of("benchmark --cases ? -o ?", folder, data).err()).contains("replace an input");
    assertThat(data).hasContent(before);
  }
}
