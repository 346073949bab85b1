package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.io.ResultJson;
import org.litinversion.io.TableWriter;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** {@code --factors} and the error of a {@code --pole}, on tables of R = ω² exp(−ω/scale). */
class FactorsTest {
  @TempDir Path folder;

  private static double truth(double scale, double omega) {
    return omega * omega * Math.exp(-omega / scale);
  }

  /** With noise of 0.1%, and a line of some strength at −2. */
  private Path table(int scale, double line, String comment) throws IOException {
    Transform exact =
        Lorentz.ofResponse(x -> truth(scale, x), 0, 400, new Interval(-10, 80).points(91), 4);
    double[] values = exact.values();
    Vectors.addScaled(values, line, exact.ofLine(-2));
    Random random = new Random(scale);
    StringBuilder text = new StringBuilder("# threshold = 0\n# " + comment + "\n");
    TableWriter.write(
        exact
            .withValues(
                Arrays.stream(values).map(v -> v * (1 + 1e-3 * random.nextGaussian())).toArray())
            .withErrors(Vectors.scaled(1e-3, values)),
        List.of(),
        text);
    return Files.writeString(folder.resolve(scale + ".dat"), text);
  }

  @Test
  void partsAreAddedWithTheirFactors() throws IOException {
    Path three = table(3, 0, "first");
    Path four = table(4, 0, "second");
    Run curve = Run.of("invert ? ? --sum --factors -1,2 --omega 10:20:10", three, four);
    for (int k = 0; k < 2; k++) {
      double omega = curve.column(0)[k];
      assertThat(2 * truth(4, omega) - truth(3, omega))
          .isBetween(curve.column(2)[k], curve.column(3)[k])
          .isCloseTo(curve.column(1)[k], within(0.1));
    }
    // Each has the strength 2 scale³.
    Run total = Run.of("integrate ? ? --sum --factors 2,-1", three, four);
    assertThat(total.column(2)[0]).isCloseTo(2 * 54 - 128, within(0.1));
    assertThat(-20.0).isBetween(total.column(4)[0], total.column(5)[0]);
    assertThat(curve.err() + total.err()).doesNotContain("warning");
  }

  @Test
  void oneFileIsScaledAndItsBandTurns() throws IOException {
    Path file = table(4, 0, "alone");
    Run plain = Run.of("invert ? --omega 5:20:5", file);
    Run scaled = Run.of("invert ? --omega 5:20:5 --factors -2", file);
    assertThat(scaled.column(1)).containsExactly(Vectors.scaled(-2, plain.column(1)));
    assertThat(scaled.column(2)).containsExactly(Vectors.scaled(-2, plain.column(3)));
  }

  @Test
  void theErrorOfAPoleComesFromTheFlagOrTheFile() throws IOException {
    Path json = folder.resolve("r.json");
    Run flagged =
        Run.of("invert ? --omega 1:3:1 --pole -2:51:1 --json ?", table(4, 50, "plain"), json);
    assertThat(flagged.out()).contains("# setting: stated strength at -2.0 = 51.0 +- 1.0 (");
    assertThat(flagged.err()).doesNotContain("warning");
    Result result = ResultJson.read(json).result();
    assertThat(result.problem().knownLines()).containsExactly(Line.of(-2, 51).withError(1));
    Line line = result.lines().get(0);
    assertThat(line.strength()).isCloseTo(50, within(3 * line.error().orElseThrow()));
    for (int k = 0; k < 3; k++) {
      assertThat(truth(4, k + 1)).isBetween(flagged.column(2)[k], flagged.column(3)[k]);
    }
    Run recorded = Run.of("invert ? --omega 1:3:1", table(4, 50, "pole = -2:51:1"));
    assertThat(recorded.column(3)).containsExactly(flagged.column(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "? --factors 0|other than 0",
        "? --factors 1,2|one number for each file",
        "? ? --sum --factors 2|so 2 with commas",
        "? ? --series --factors 1,2|without --sum",
        "? --pole -2:1:-1|cannot be negative",
        "? --pole -2:1:1:1|E:STRENGTH[:ERROR]"
      })
  void wrongCallsAreRefused(String flags, String message) {
    Run run = Run.of("invert --sigma-i 10 " + flags, Run.DEUTERON, Run.DEUTERON);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
