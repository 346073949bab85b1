package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Band;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Scan;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;

class ResultJsonTest {
  /** Written by release 1.0.0. Every later release must read it. */
  private static final Path STORED = Path.of("src/test/resources/result-version-1.json");

  @TempDir Path folder;

  private static Tabulation sample() {
    double[] sigmaR = new Interval(0, 4).points(5);
    Transform data =
        Transform.join(
            List.of(
                Transform.of(sigmaR, 1, new double[] {1, 2, 3, 2, 1})
                    .withErrors(new double[] {1, 1, 1, 1, 1}),
                Transform.of(sigmaR, 2, new double[] {1, 1, 2, 1, 1})
                    .withErrors(new double[] {2, 2, 2, 2, 2})));
    Problem problem =
        Problem.of(data, 0)
            .withPole(-1)
            .withKnownLine(-2, 3)
            .withThresholdExponent(0.5)
            .withTotal(9)
            .asSigned();
    List<Line> lines = List.of(Line.of(-1, 0.1).withError(0.01));
    Solution solution =
        Solution.of(x -> x / 3, new Interval(0, 3))
            .endingAt(4)
            .withLines(lines)
            .withSetting("n", 7, "given")
            .withWarning("code", "a \"doubt\"")
            .withInputError(new InputError(InputError.Kind.RIPPLE, 0.02))
            .withRepeatOptions(Options.of("n", 7).with("rule", "gcv"))
            .withScan(new Scan("n", List.of(new Scan.Candidate(7, 0.5, true, "best"))))
            .withBand(
                new Band(
                    Band.Kind.NOISE_ONLY,
                    x -> 0,
                    x -> x,
                    List.of(new Band.Draw(x -> x / 2, lines))));
    Result result = Result.of("m", problem, solution, new double[10], 0.25);
    return new Tabulation(
        result,
        Tabulation.of(result, new double[] {0, 1, 3}).response(),
        List.of(new Moment(-1, -1, 3, 2, OptionalDouble.of(0.5))),
        List.of(new Tabulation.Note("input", "σ.dat")));
  }

  private static String json(Tabulation table) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(table, text);
    return text.toString();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("r.json"), text);
  }

  @Test
  void aStoredResultOfVersionOneOpensWhole() throws IOException {
    Tabulation read = ResultJson.read(STORED);
    assertThat(read.result().response().at(1)).isEqualTo(1.0 / 3);
    assertThat(read.result().lines())
        .containsExactly(Line.of(-1, 0.1).withError(0.01), Line.of(-2, 3));
    assertThat(read.result().band().orElseThrow().draws().get(0).response().at(3)).isEqualTo(1.5);
    assertThat(TableWriter.describe(read)).isEqualTo(TableWriter.describe(sample()));
    assertThat(json(read)).isEqualTo(json(sample()));
  }

  @Test
  void aComparisonComesBack() throws IOException {
    ResultJson.Entry failed =
        new ResultJson.Entry("b", Optional.empty(), Optional.of("no"), OptionalDouble.empty());
    StringWriter text = new StringWriter();
    ResultJson.writeComparison(
        List.of(
            new ResultJson.Entry(
                "a", Optional.of(sample()), Optional.empty(), OptionalDouble.of(0.1)),
            failed),
        text);
    List<ResultJson.Entry> read = ResultJson.readComparison(file(text.toString()));
    assertThat(json(read.get(0).table().orElseThrow())).isEqualTo(json(sample()));
    assertThat(read.get(1)).isEqualTo(failed);
  }

  @Test
  void refusesANewerVersionAndEnergiesThatWereNotStored() throws IOException {
    Path newer = file(json(sample()).replace("\"formatVersion\" : 1", "\"formatVersion\" : 2"));
    assertThatThrownBy(() -> ResultJson.read(newer)).hasMessageContaining("version 2");
    Path newest = file(json(sample()).replace("\"formatVersion\" : 1", "\"formatVersion\" : 3"));
    assertThatThrownBy(() -> ResultJson.read(newest)).hasMessageContaining("version 3");
    assertThatThrownBy(() -> ResultJson.read(STORED).result().response().at(3.5))
        .hasMessageContaining("stored from");
  }

  @Test
  void damagedJsonIsReadOrRefusedAndNothingElse() throws IOException {
    Random random = new Random(4);
    String whole = json(sample());
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      int cut = random.nextInt(whole.length() - 12);
      Path damaged = file(whole.substring(0, cut) + whole.substring(cut + 1 + random.nextInt(10)));
      Throwable failure = catchThrowable(() -> ResultJson.read(damaged));
      if (failure != null) {
        assertThat(failure).isInstanceOf(InvalidInputException.class);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aFailedWriteLeavesEveryFileAsItWas() throws IOException {
    Path old = file("old");
    assertThatThrownBy(
            () -> {
              try (OutputFiles files = new OutputFiles()) {
                files.addText(old, out -> out.write("new"));
                files.add(
                    folder.resolve("other"),
                    out -> {
                      throw new IOException("disk full");
                    });
                files.commit();
              }
            })
        .hasMessageContaining("disk full");
    assertThat(folder.toFile().list()).containsExactly("r.json");
    assertThat(old).hasContent("old");
  }

  /** The lower edge has a kink where it meets zero, and the upper one swings within a panel. */
  @Test
  void aBandComesBackEverywhereWhateverEnergiesWereStored() throws IOException {
    Response centre = x -> x * Math.exp(-x);
    Response lower = x -> Math.max(0, centre.at(x) - 0.1);
    Response upper = x -> centre.at(x) + 0.1 + 0.2 * Math.abs(Math.sin(3 * x));
    Solution solution =
        Solution.of(centre, new Interval(0, 8))
            .endingAt(8)
            .withPanels(new double[] {0, 2, 4, 8})
            .withBand(new Band(Band.Kind.NOISE_AND_BIAS, lower, upper, List.of()));
    Problem problem = Problem.of(sample().result().problem().data(), 0);
    String text =
        json(
            Tabulation.of(
                Result.of("m", problem, solution, new double[10], 0), new double[] {2, 3}));
    Tabulation read = ResultJson.read(file(text));
    Band band = read.result().band().orElseThrow();
    for (double x : new Interval(0, 8).points(2001)) {
      double allowed = 0.02 * (upper.at(x) - lower.at(x));
      assertThat(Math.abs(band.lower().at(x) - lower.at(x))).isLessThan(allowed);
      assertThat(Math.abs(band.upper().at(x) - upper.at(x))).isLessThan(allowed);
    }
    assertThat(text).contains("\"formatVersion\" : 1");
    assertThat(json(read)).isEqualTo(text);
  }
}
