package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;
import org.litinversion.api.Transform;

/**
 * Files in the layouts of neighbouring codes are read, or refused with the remedy that would read
 * them.
 */
class OtherProgramsTest {
  private static final Layout WHOLE = Layout.standard();

  private static final String KSHELL =
      " Lanczos start~strength function 1 1 -11.0 2.0 1.0~H  lanczos 1 1 -11.0~strength function 2"
          + " 1 -15.0 1.5 0.75~strength function 2 2 1.0 0.5 0.25~H  lanczos 1 2 -15.0~";

  private static final String BLOCKS =
      " BIGSTICK Version 8~ 2 iterations~ #####~ For pivot state 1 total strength = 1.5~ Energy"
          + " Strength~ ___ ___~-7.0 1.0~-6.0 0.5~ #####~ For pivot state 2 total strength = 3.0~"
          + " Energy Strength~ ___ ___~-7.0 0.25~-6.0 2.75~ Note: not writing wfns~";

  private static Table table(String text, Layout layout) {
    return Table.read(
        new ByteArrayInputStream(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)),
        "f",
        layout);
  }

  @Test
  void ofAKshellLogOnlyTheLastStepCounts() {
    assertThat(table(KSHELL, WHOLE).lines()).containsExactly(Line.of(-15, 1.5), Line.of(1, 0.5));
    assertThatThrownBy(() -> table(KSHELL, WHOLE).transform(1))
        .hasMessageContainingAll("KSHELL", "read as lines")
        .satisfies(Remedies.are("AS_LINES"));
    assertThatThrownBy(() -> table(KSHELL + "strength function 3 1 -16.0 1.0 0.5", WHOLE))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> table(KSHELL + KSHELL, WHOLE))
        .hasMessageContainingAll("block 1", "block 2")
        .satisfies(Remedies.are("BLOCK 1.0, BLOCK 2.0"));
  }

  @Test
  void ofARestartedKshellRunTheLastStepBeforeTheRestartCounts() {
    String third =
        "strength function 3 1 -16.0 1.0 0.5~strength function 3 2 -8.0 0.8 0.4~strength function 3"
            + " 3 2.0 0.2 0.1~";
    String resumed = "strength function 2 1 -16.0 1.0 0.5~strength function 2 2 -9.0 1.0 0.5~";
    for (String rest : List.of(resumed, resumed + third + resumed, third.replace("-8.0", "-9.0"))) {
      Table log = table(KSHELL + third + rest, WHOLE);
      assertThat(log.lines()).containsExactly(Line.of(-16, 1), Line.of(-8, 0.8), Line.of(2, 0.2));
      assertThat(log.notes()).singleElement().asString().contains("thick restart after step 3");
    }
    Table second = table(KSHELL + third + resumed + KSHELL, WHOLE.withBlock(2));
    assertThat(second.lines()).containsExactly(Line.of(-15, 1.5), Line.of(1, 0.5));
    assertThat(second.notes()).isEmpty();
  }

  @Test
  void aBlockRunNeedsItsPivot() {
    assertThat(table(BLOCKS, WHOLE.withBlock(1)).lines())
        .containsExactly(Line.of(-7, 1), Line.of(-6, 0.5));
    assertThat(table(BLOCKS, WHOLE.withBlock(2)).lines())
        .containsExactly(Line.of(-7, 0.25), Line.of(-6, 2.75));
    assertThatThrownBy(() -> table(BLOCKS, WHOLE))
        .hasMessageContainingAll("block 1 (pivot 1, total 1.5)", "block 2")
        .satisfies(Remedies.are("BLOCK 1.0, BLOCK 2.0"));
    assertThatThrownBy(() -> table(BLOCKS, WHOLE.withBlock(3))).hasMessageContaining("holds 2");
    assertThatThrownBy(() -> table(BLOCKS.replace("2.75", "0.00"), WHOLE.withBlock(2)).lines())
        .hasMessageContaining("states a total of 3");
    assertThatThrownBy(() -> table("1 2~3 4", WHOLE.withBlock(1)))
        .hasMessageContaining("no blocks");
  }

  @Test
  void coefficientsOfBlockAndRestartedRunsAreNamedAsSuch() {
    String step = "~-3.1 0.2 4.0 0.1~~0.2 -3.3 0.1 5.0~~";
    assertThatThrownBy(() -> table("1" + step + "2" + step + "3" + step, WHOLE))
        .hasMessageContainingAll("block run", "choose a block")
        .satisfies(Remedies.are("AS_LINES, BLOCK"));
    assertThatThrownBy(() -> table("-1 -47.2 0.0~-2 -46.9 0.1~3 -40.0 2.0", WHOLE).lanczos())
        .hasMessageContaining("thick restart");
  }

  @Test
  void textMayStandInColumnsThatAreNotRead() {
    String labelled = "# energy value~row= 1.0 0.5~row= 2.0 0.25 and a remark~row= 3.0 0.125";
    assertThat(table(labelled, WHOLE.withColumns(2, 3)).transform(1).values())
        .containsExactly(0.5, 0.25, 0.125);
    assertThat(table(labelled, WHOLE).transform(1).values()).containsExactly(0.5, 0.25, 0.125);
    assertThatThrownBy(() -> table("row= 1.0 0.5 in 0.1~row= 2.0 0.25 in 0.2", WHOLE))
        .hasMessageContainingAll("columns 2,3,5", "choose those to read")
        .satisfies(Remedies.are("COLUMNS"));
    assertThat(
            table(
                    "energy value complex~1.0 0.5 0.1 + 2 i~2.0 0.25 0.1 + 3 i",
                    WHOLE.withColumns(1, 2))
                .lines())
        .hasSize(2);
    assertThatThrownBy(
            () -> table(labelled + "~row= 4.0 NaN", WHOLE.withColumns(2, 3)).transform(1))
        .hasMessageContaining("line 5");
    // A row that has lost its label would be read from the wrong columns.
    assertThatThrownBy(() -> table(labelled + "~4.0 0.1 0.2", WHOLE.withColumns(2, 3)))
        .hasMessageContaining("other columns");
  }

  @Test
  void leadingScalarsAreSkippedAsTheMessageSuggests() {
    String text = "5~1.5~17 6.9~25 11.3~33 15.4~41 19.5~49 23.6";
    assertThatThrownBy(() -> table(text, WHOLE).lines())
        .hasMessageContaining("skip the first 2 lines")
        .satisfies(Remedies.are("AS_LANCZOS, SKIP 2.0"));
    assertThatThrownBy(() -> table(text + "~57 27.7", WHOLE))
        .hasMessageContainingAll("first 2 lines", "skip them", "its square")
        .satisfies(Remedies.are("SKIP 2.0, NORM"));
    assertThat(table(text, WHOLE.skipping(2)).alphas()).containsExactly(17, 25, 33, 41, 49);
  }

  @Test
  void listsThatStartAgainAreReportedButChannelsAreNot() {
    Table steps = table("5 2~3 1~8 1~2 0.5~6 1~9 0.5", WHOLE);
    assertThat(steps.warnings())
        .singleElement()
        .satisfies(w -> assertThat(w.message()).contains("again 2 times", "skip the first 3"));
    assertThat(steps.remedies(steps.warnings().get(0)))
        .containsExactly(Remedy.of(Remedy.Kind.SKIP, 3));
    assertThat(table("3 1~8 1~2 0.5~6 1~9 0.7", WHOLE).warnings()).isEmpty();
  }

  @Test
  void commentsRecordWhatFlagsWouldSay() {
    Recorded own =
        table(
                "# Norm = 2, e0 = -28; threshold = 5 MeV~# pole = -2.5~# pole = -4:0.25~# kernel ="
                    + " mirror~# threshold: see below~1 2",
                WHOLE)
            .recorded();
    assertThat(List.of(own.norm(), own.e0(), own.threshold()))
        .containsExactly(OptionalDouble.of(2), OptionalDouble.of(-28), OptionalDouble.of(5));
    assertThat(own.poles()).containsExactly(-2.5);
    assertThat(own.knownLines()).containsExactly(Line.of(-4, 0.25));
    assertThat(own.kernel()).contains(Kernel.MIRROR);
    assertThat(table("#normalization:   2.0~1 2", WHOLE).recorded().lanczosNorm()).hasValue(2);
    assertThatThrownBy(() -> table("# norm = 2~# norm = 3~1 2", WHOLE).recorded().norm())
        .hasMessageContaining("several");
    assertThatThrownBy(() -> table("# e0 = 1.2.3~1 2", WHOLE).recorded().e0())
        .hasMessageContaining("1.2.3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "norm = 2 fm^2",
        "norm = 2  # from the overlap",
        "norm: 2 fm^2 (exact)",
        "e0 = -28 MeV (4He), norm = 2",
        "e0 = -28 norm = 2",
        "e0=-28 MeV norm=2 as printed",
        "norm = 2~# norm = sum of all strengths",
        "norm = 2~# norm: 3 of the runs agree"
      })
  void aUnitOrARemarkDoesNotHideAValue(String comment) {
    assertThat(table("# " + comment + "~1 2", WHOLE).recorded().norm()).hasValue(2);
  }

  @Test
  void aValueThatGoesOnIsRefusedAndAWidthMayShareItsLine() {
    assertThatThrownBy(() -> table("# pole = 2, 3.5~1 2", WHOLE).recorded().poles())
        .hasMessageContaining("3.5");
    assertThatThrownBy(() -> table("# norm = 2 * pi~1 2", WHOLE).recorded().norm())
        .hasMessageContaining("2 * pi");
    assertThat(table("# threshold = 5, sigma_I = 4 MeV, kernel = mirror~1 2", WHOLE).sigmaI())
        .hasValue(4);
    assertThat(table("# sigma_I = 4, kernel = mirror~1 2", WHOLE).sigmaI()).hasValue(4);
    assertThat(table("# sigma_I = 5, 10, 20~1 2", WHOLE).sigmaI()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "-1, -1, 1", "1, -1, -1", "-1, 1, -1"})
  void aGreensFunctionIsReadInEveryConvention(int real, int imaginary, int side) {
    // G = 3/(10 − z) at z = σ + 2i.
    double[] sigma = new Interval(0, 20).points(41);
    DoubleUnaryOperator size = x -> 3 / ((10 - x) * (10 - x) + 4);
    String text =
        Arrays.stream(sigma)
            .mapToObj(
                x ->
                    x
                        + " "
                        + 2 * side
                        + " "
                        + real * (10 - x) * size.applyAsDouble(x)
                        + " "
                        + imaginary * 2 * size.applyAsDouble(x))
            .collect(Collectors.joining("~"));
    for (Transform data :
        List.of(table(text, WHOLE).green(), table(text, WHOLE.withColumns(1, 3, 4)).green(2))) {
      assertThat(data.sigmaI()).isEqualTo(2);
      assertThat(data.values())
          .containsExactly(Arrays.stream(sigma).map(size).toArray(), within(1e-15));
      assertThat(data.realPart().orElseThrow().values())
          .containsExactly(
              Arrays.stream(sigma).map(x -> (10 - x) * size.applyAsDouble(x) / 2).toArray(),
              within(1e-15));
    }
    assertThatThrownBy(() -> table(text, WHOLE).transform(2))
        .hasMessageContaining("Green's function")
        .satisfies(Remedies.are("AS_GREEN, COLUMNS"));
    assertThatThrownBy(() -> table(text, WHOLE).green(3)).hasMessageContaining("another sigma_I");
  }

  @Test
  void theQuickReaderRoundsAsTheJdkDoes() {
    Random random = new Random(1);
    List<String> texts =
        IntStream.range(0, 3000)
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT,
                        "%." + k % 19 + (k % 2 == 0 ? "e" : "f"),
                        random.nextGaussian() * Math.pow(10, random.nextInt(-25, 25))))
            .toList();
    assertThat(
            table(texts.stream().map(text -> "1 " + text).collect(Collectors.joining("~")), WHOLE)
                .lines()
                .stream()
                .mapToDouble(Line::strength)
                .toArray())
        .containsExactly(
            texts.stream().mapToDouble(text -> Double.parseDouble(text) + 0.0).toArray());
  }
}
