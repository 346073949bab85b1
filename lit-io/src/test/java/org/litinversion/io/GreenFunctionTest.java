package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.litinversion.io.Texts.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Convention;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;

/** G = Σ s/(e − z) of the lines (10, 1) and (20, −1), at z = σ_R + 2i. */
class GreenFunctionTest {
  private static double real(double x) {
    return (10 - x) / (Math.pow(10 - x, 2) + 4) - (20 - x) / (Math.pow(20 - x, 2) + 4);
  }

  private static double imaginary(double x) {
    return 2 / (Math.pow(10 - x, 2) + 4) - 2 / (Math.pow(20 - x, 2) + 4);
  }

  private static String rows(double[] grid, DoubleFunction<String> row) {
    return Arrays.stream(grid).mapToObj(row).collect(Collectors.joining("~"));
  }

  private static void assertTrue(Transform data, double[] grid) {
    assertThat(data.sigmaR()).containsExactly(grid);
    assertThat(data.sigmaI()).isEqualTo(2);
    assertThat(data.values())
        .containsExactly(Arrays.stream(grid).map(x -> imaginary(x) / 2).toArray(), within(1e-15));
    assertThat(data.realPart().orElseThrow().values())
        .containsExactly(Arrays.stream(grid).map(x -> real(x) / 2).toArray(), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "0, 14", "16, 40", "-10, 6", "24, 44", "13, 17"})
  void aStatedConventionHoldsInEveryWindowAndHalfPlane(double from, double to) {
    double[] grid = new Interval(from, to).points(41);
    for (Convention stated : List.of(Convention.H_Z, Convention.Z_H)) {
      for (int side : new int[] {1, -1}) {
        int sign = stated == Convention.H_Z ? 1 : -1;
        Table table =
            table(
                    rows(
                        grid,
                        x ->
                            x
                                + " "
                                + 2 * side
                                + " "
                                + sign * real(x)
                                + " "
                                + sign * side * imaginary(x)))
                .withConventions(stated);
        assertTrue(table.green(), grid);
        assertTrue(table.columns(1, 3, 4).green(2), grid);
        assertThat(table.greenFindings(OptionalDouble.empty(), true).warnings()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  void theRealPartKeepsItsSignInATailWhereItRises(int one, int other) {
    double[] grid = new Interval(-10, 6).points(41);
    Table table = table(rows(grid, x -> x + " " + one * real(x) + " " + other * imaginary(x)));
    assertTrue(table.green(2), grid);
    assertThat(table.greenFindings(OptionalDouble.of(2), false).warnings()).isEmpty();
    assertThat(table.greenFindings(OptionalDouble.of(2), true).warnings())
        .extracting(Warning::code)
        .containsExactly("sign-guessed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|%1$.3f (%2$.17e,%3$.17E)",
        "|%1$.3f ( %2$.17e , %3$.17e )",
        "|(%1$.3f,2.0)(%2$.17e,%3$.17e)",
        "|(%1$.3f+0.0e+00j)  (%2$.17e%3$+.17ej)",
        "|(%1$.3f+2j) (%2$.17e+%3$.17ej)",
        "|%1$.3f,%2$.17e%3$+.17ei",
        "|%1$.3f\t%2$.17e %4$s %5$.17eim",
        "|{%1$.3f, %2$.17f %4$s %5$.17f*I},",
        "|(%2$.17e,%3$.17e) %1$.3f",
        ",omega,G|7,%1$.3f,(%2$.17e%3$+.17ej)",
        "# omega Im G Re G|%1$.3f %3$.17e %2$.17e",
        "Im(G),Re(G),eta,w|%3$.17e,%2$.17e,2,%1$.3f"
      })
  void complexNumbersAndNamedPartsAreRead(String header, String format) {
    double[] grid = new Interval(0, 20).points(21);
    String text =
        rows(
            grid,
            x ->
                String.format(
                    Locale.ROOT,
                    format,
                    x,
                    real(x),
                    imaginary(x),
                    imaginary(x) < 0 ? "-" : "+",
                    Math.abs(imaginary(x))));
    assertTrue(
        table("# convention = h-z~" + (header == null ? "" : header) + "~" + text).green(2), grid);
  }

  @Test
  void theMirrorKernelIsOddOnASymmetricGrid() {
    double[] grid = new Interval(-14, 14).points(57);
    for (int sign : new int[] {1, -1}) {
      String text =
          rows(
              grid,
              x ->
                  x
                      + " "
                      + sign * (real(x) + real(-x))
                      + " "
                      + sign * (imaginary(x) - imaginary(-x)));
      assertThat(table(text).withKernel(Kernel.MIRROR).green(2).value(48))
          .isCloseTo((imaginary(10) - imaginary(-10)) / 2, within(1e-15));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0.0", "1.5"})
  void aConstantRealPartIsLeftOutWithANote(String constant) {
    Table table =
        table(rows(new Interval(0, 12).points(13), x -> x + " " + constant + " " + -imaginary(x)));
    assertThat(table.green(2).realPart()).isEmpty();
    assertThat(table.green(2).value(10)).isEqualTo(imaginary(10) / 2);
    assertThat(table.greenFindings(OptionalDouble.of(2), false).notes())
        .singleElement()
        .asString()
        .contains("only Im G");
  }

  @Test
  void aGreensFunctionWithoutItsImaginaryPartIsRefused() {
    assertThatThrownBy(() -> table("1 2 0~2 3 0~3 1 0").green(1))
        .hasMessageContaining("Im G is zero");
    assertThatThrownBy(() -> table("1 (2,1)~2 (3,NaN)~3 (1,2)").green(1))
        .hasMessageContaining("line 2");
  }
}
