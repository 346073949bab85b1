package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Band;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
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

/** Whatever is written reads back equal, and damaged text is read or refused. */
// The limit only turns a hang into a failure.
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReaderPropertiesTest {
  private static final List<String> SCRAPS =
      List.of(
          "",
          "\n",
          "\r",
          " ",
          ",",
          ";",
          "\"",
          "{",
          "}",
          "[",
          "]",
          "[]",
          "{}",
          "-",
          "#",
          "&",
          "\0",
          "null",
          "true",
          "NaN",
          "1e999",
          "-1e999",
          "1e308",
          "4.9e-324",
          "0",
          "-1",
          "1/0",
          "\\u12",
          "99999999999999999999",
          "1e99999999999",
          "BIGSTICK",
          "ß",
          "\u2028",
          "[".repeat(2000));

  @TempDir Path folder;

  private static double number(Random random) {
    return random.nextGaussian() * Math.pow(10, random.nextInt(-100, 100));
  }

  private static String words(Random random) {
    return random
        .ints(4, 0, SCRAPS.size() - 1)
        .mapToObj(SCRAPS::get)
        .collect(Collectors.joining("a"));
  }

  private static Transform transform(Random random, double unit) {
    int size = random.nextInt(10, 20);
    double[] sigmaR = random.doubles(size).map(x -> unit * x).sorted().toArray();
    double[] values = DoubleStream.generate(() -> number(random)).limit(size).toArray();
    Transform data = Transform.of(sigmaR, unit * random.nextDouble(0.1, 1), values);
    // Errors of any size, up to that of L itself.
    double share = Math.pow(10, random.nextDouble(-6, 0.3));
    return random.nextBoolean()
        ? data
        : data.withErrors(Arrays.stream(values).map(v -> share * Math.abs(v)).toArray());
  }

  private static Tabulation result(Random random) {
    double unit = Math.abs(number(random));
    Transform data = transform(random, unit);
    Problem problem = Problem.of(data, 0).withPole(-unit).withKnownLine(-2 * unit, number(random));
    problem = random.nextBoolean() ? problem.asSigned().withTotal(number(random)) : problem;
    double[] omega = data.sigmaR();
    Supplier<Response> curve = () -> Curve.of(omega, random.doubles(omega.length).toArray());
    List<Line> lines = List.of(Line.of(-unit, number(random)).withError(random.nextDouble()));
    Solution solution =
        Solution.of(curve.get(), data.range())
            .withLines(lines)
            .withSetting(words(random), words(random), words(random))
            .withWarning(words(random), words(random))
            .withInputError(
                new InputError(
                    List.of(InputError.Kind.values()).get(random.nextInt(5)), random.nextDouble()))
            .withRepeatOptions(Options.of("n", random.nextInt()).with("x", number(random)))
            .withScan(
                new Scan(words(random), List.of(new Scan.Candidate(number(random), 1, true, ""))));
    if (random.nextBoolean()) {
      Band band =
          new Band(
              Band.Kind.NOISE_ONLY,
              curve.get(),
              curve.get(),
              List.of(new Band.Draw(curve.get(), lines)));
      solution = solution.endingAt(2 * unit).withBand(band);
    }
    Result result = Result.of(words(random), problem, solution, data.values(), random.nextDouble());
    return new Tabulation(
        result,
        Tabulation.of(result, omega).response(),
        List.of(new Moment(1, 0, unit, number(random), OptionalDouble.empty())),
        List.of(new Tabulation.Note(words(random), words(random))));
  }

  private static String text(OutputFiles.TextContent content) throws IOException {
    StringWriter text = new StringWriter();
    content.writeTo(text);
    return text.toString();
  }

  private static Table table(String text) {
    return Table.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "f");
  }

  private Tabulation json(String text) throws IOException {
    return ResultJson.read(Files.writeString(folder.resolve("r.json"), text));
  }

  @Test
  void aTransformReadsBackEqual() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Transform data = transform(random, Math.abs(number(random)));
      List<String> comments = List.of(words(random));
      Table read = table(text(out -> TableWriter.write(data, comments, out)));
      assertThat(read.transform(read.sigmaI().orElseThrow()))
          .usingRecursiveComparison()
          .isEqualTo(data);
    }
  }

  @Test
  void aResultReadsBackEqualFromItsTableAndItsJson() throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      Tabulation written = result(random);
      assertThat(table(text(out -> TableWriter.write(written, out))).columns(1, 2).curve())
          .usingRecursiveComparison()
          .isEqualTo(written.response());
      String stored = text(out -> ResultJson.write(written, out));
      Tabulation read = json(stored);
      assertThat(read.result().problem())
          .usingRecursiveComparison()
          .isEqualTo(written.result().problem());
      assertThat(text(out -> TableWriter.write(read, out)))
          .isEqualTo(text(out -> TableWriter.write(written, out)));
      assertThat(text(out -> ResultJson.write(read, out))).isEqualTo(stored);
    }
  }

  /** Replaces some characters or whole tokens by scraps, and sometimes cuts the end off. */
  private static String damaged(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int k = random.nextInt(3); k >= 0; k--) {
      List<MatchResult> tokens =
          Pattern.compile("[-\\w.]+|\\[[^\\[{]*?]").matcher(damaged.toString()).results().toList();
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      int from = random.nextInt(3) > 0 ? token.start() : token.end() - 1;
      damaged.replace(
          from, token.end() + random.nextInt(5) / 4, SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return damaged.substring(
        0, random.nextInt(10) > 0 ? damaged.length() : random.nextInt(damaged.length()));
  }

  private static boolean isRefused(ThrowableAssert.ThrowingCallable reading, String text) {
    Throwable failure = catchThrowable(reading);
    if (failure != null) {
      assertThat(failure).as(text).isInstanceOf(InvalidInputException.class);
    }
    return failure != null;
  }

  @Test
  void aDamagedTableIsReadOrRefusedInEveryRole() throws IOException {
    Random random = new Random(3);
    List<Consumer<Table>> roles =
        List.of(
            t -> t.transform(t.sigmaI().orElse(1)),
            t -> t.transform(t.sigmaI().orElse(1), t),
            t -> t.columns(2, 1).curve(),
            Table::lines,
            Table::alphas,
            Table::betas,
            Table::warnings);
    Set<Boolean> outcomes = new HashSet<>();
    for (int trial = 0; trial < 2000; trial++) {
      Transform data = transform(random, 1);
      String text =
          damaged(
              text(out -> TableWriter.write(data, List.of("total = 1", "12 rows"), out)), random);
      roles.forEach(role -> outcomes.add(isRefused(() -> role.accept(table(text)), text)));
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void damagedJsonIsRefusedOrGivesAResultThatCanBeWritten() throws IOException {
    Random random = new Random(4);
    Set<Boolean> outcomes = new HashSet<>();
    for (int trial = 0; trial < 3000; trial++) {
      Tabulation whole = result(random);
      String text = damaged(text(out -> ResultJson.write(whole, out)), random);
      outcomes.add(isRefused(() -> TableWriter.write(json(text), new StringWriter()), text));
    }
    assertThat(outcomes).hasSize(2);
  }
}
