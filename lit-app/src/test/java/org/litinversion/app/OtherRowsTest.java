package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Correlators and Chebyshev moments on the command line. */
class OtherRowsTest {
  private static final String LAPLACE = "../examples/laplace.dat --kernel laplace --threshold 15";
  private static final String THERMAL = "../examples/thermal.dat";
  private static final String MOMENTS =
      "../examples/chebyshev.dat --from chebyshev --interval 0:90";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        LAPLACE,
        LAPLACE + " --columns 1,2",
        THERMAL,
        MOMENTS + " --threshold 5 --use 0:15"
      })
  void aStoredResultHasTheSameBounds(String input) {
    Path json = folder.resolve("r.json");
    assertThat(Run.of("invert " + input + " --method tikhonov --json ?", json).status()).isZero();
    Run live = Run.of("integrate " + input + " --method tikhonov --weight 1 --over 0:60");
    Run stored = Run.of("integrate ? --weight 1 --over 0:60", json);
    for (int column : new int[] {4, 5}) {
      assertThat(stored.column(column)[0])
          .isPositive()
          .isFinite()
          .isCloseTo(live.column(column)[0], withinPercentage(1e-6));
    }
  }

  @Test
  void aCorrelatorThatLitMakesIsReadWithoutFlags() {
    Run made =
        Run.withInput(
            "1 2\n3 1\n", "transform - --from lines --kernel thermal --beta 4 --tau 0:4:0.1");
    assertThat(made.column(1)[10])
        .isCloseTo(2 * (Math.exp(-1) + Math.exp(-3)) + Math.exp(-3) + Math.exp(-9), within(1e-14));
    assertThat(Run.withInput(made.out(), "lines -").column(0))
        .containsExactly(new double[] {1, 3}, within(1e-6));
  }

  @Test
  void momentsThatLitMakesGiveTheirLinesBack() {
    Run made = Run.withInput("1 2\n3 1\n", "transform - --from lines --moments 12 --interval -1:7");
    assertThat(made.column(1)[2]).isCloseTo(-2, within(1e-14));
    assertThat(Run.withInput(made.out(), "lines - --from chebyshev").column(0))
        .containsExactly(new double[] {1, 3}, within(1e-12));
    Run moved =
        Run.withInput(
            made.out(),
            "integrate - --from chebyshev --e0 -1 --norm 2 --threshold 0 --weight w --over 0:8");
    assertThat(moved.column(2)[0]).isCloseTo(16, within(1e-9));
  }

  @Test
  void aSumAndASeriesKeepTheirBounds() {
    String rest =
        " ../examples/laplace.dat " + LAPLACE + " --method tikhonov --weight 1 --over 0:150";
    double truth = 1 - Math.exp(-6.75) * (1 + 6.75 + 6.75 * 6.75 / 2);
    Run sum = Run.of("integrate" + rest + " --sum --factors 3,-1");
    assertThat(2 * truth).isBetween(sum.column(4)[0], sum.column(5)[0]);
    assertThat(sum.column(2)[0]).isCloseTo(2 * truth, withinPercentage(2));
    assertThat(Run.of("integrate" + rest + " --series").column(4)[0]).isBetween(0.8, truth);
  }

  @Test
  void aDefaultModelFromAFileIsKeptIfItFits() throws IOException {
    Path model = folder.resolve("model.dat");
    Files.write(
        model,
        IntStream.range(0, 1000)
            .mapToObj(x -> (15 + x) + " " + x * x * Math.exp(-x / 20.0) / 16000)
            .toList());
    Run run =
        Run.of(
            "invert " + LAPLACE + " --method maxent --omega 55:56:1 --set ?",
            "model-curve=" + model);
    assertThat(run.column(1)[0]).isCloseTo(0.1 * Math.exp(-2), withinPercentage(1));
  }

  @Test
  void useTakesRowsOfATableOfL() {
    Run run =
        Run.of(
            "invert "
                + Run.DEUTERON
                + " --sigma-i 10 --threshold 0 --pole -2.2246 --method tikhonov --use -inf:80");
    assertThat(Arrays.stream(run.column(0)).max().orElseThrow()).isBetween(65.0, 70.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "invert ../examples/laplace.dat --kernel thermal|needs --beta",
        "invert " + LAPLACE + " --beta 3|--beta has no effect",
        "invert " + LAPLACE + " --sigma-i 3|--sigma-i has no effect in imaginary time",
        "invert " + LAPLACE + " --norm 3|--norm has no effect in imaginary time",
        "invert " + LAPLACE + " --interval 0:1|--interval has no effect",
        "invert " + LAPLACE + " --use 3:1|FROM < TO",
        "invert " + LAPLACE + " --method wavelet|cannot invert laplace data",
        "invert " + THERMAL + " --beta 7|tau must lie from 0 to beta",
        "invert " + THERMAL + " --beta 8.3|symmetric for a beta of about 8.00",
        "lines " + THERMAL + " --beta 8.3|symmetric for a beta of about 8.00",
        "invert " + THERMAL + " --beta 30|falls up to beta/2 = 15; they are symmetric",
        "invert " + THERMAL + " --kernel laplace|needs the thermal kernel",
        "invert " + THERMAL + " " + THERMAL + " --joint|only tables of L",
        "invert ../examples/chebyshev.dat --from chebyshev|need --interval",
        "invert ../examples/laplace.dat --from chebyshev --interval 0:1|numbered 0, 1, 2",
        "invert " + MOMENTS + " --kernel gauss|--kernel has no effect",
        "invert " + MOMENTS + " --use 0:15 --threshold -1|below the interval",
        "transform - --from lines --tau 0:1:0.1|--tau has no effect",
        "transform - --from lines --interval 0:1|--interval has no effect"
      })
  void aWrongCallNamesItsCause(String call, String cause) {
    Run run = Run.of(call);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
