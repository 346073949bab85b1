package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.io.internal.tables.Rows;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and blanks are under test.
class TableTest {
  private static Table table(String text) {
    return table(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Table table(byte[] bytes) {
    return Table.read(new ByteArrayInputStream(bytes), "f.dat");
  }

  private static void assertClean(Transform data) {
    assertThat(data.sigmaR()).containsExactly(-1.5, 0, 2);
    assertThat(data.values()).containsExactly(0.001, 0.25, 1.2e-105);
    assertThat(data.errors()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1.5 0.001\n0 0.25\n2 1.2e-105",
        "-1.5\t0.001\r\n\r\n0\t0.25\r\n2\t1.2e-105\r\n",
        "-1.5,0.001\r0,0.25\r2,1.2e-105\r",
        "sigma_R,L,\n-1.5, 0.001,\n,,\n0, 0.25,\n2, 1.2e-105,",
        "Run 12\nσR ; L\n-1,5 ; 0,001\n0 ; 0,25\n2 ; 1,2e-105",
        "-1,5 0,001\n0 0,25\n2 1,2e-105",
        "-1,5, 0,001\n0, 0,25\n2, 1,2e-105",
        "\"x\",\"L\"\n\"-1,5\",\"0,001\"\n0,\"0,25\"\n2,\"1,2e-105\"",
        "4He at q = 300.5\n"
            + "-----\n"
            + "! note\n"
            + "@ title \"x\"\n"
            + "-1.5 1.0D-03 # first\n"
            + "0 0.25E-000\n"
            + "2 1.2-105\n"
            + "&",
        "{{-1.5, 0.001}, {0., 0.25}, {2., 1.2*^-105}}",
        "-3/2 1/1000\n0. 1/4\n2. 1.2*^-105",
        "{{-1.5, 0.001},\n {0., 0.25`},\n {2., 1.2`16.*^-105}}",
        "2 1.2e-105\n-1.5 0.001\n-0.0 0.25\n0 0.25\n-1.5 0.001",
        "L sigma_R\n0.001 -1.5\n0.25 0\n1.2e-105 2",
        "−1.5\u00a0.001 0\n+0 0.25 0\n2 1.2e-105 0.0"
      })
  void readsTablesAsPeopleWriteThem(String text) {
    assertClean(table(text).transform(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1"})
  void readsAnyEncodingWithOrWithoutItsMark(String encoding) {
    String text = "# Reiß\n-1.5 0.001\n0 0.25\n2 1.2e-105\n";
    if (encoding.startsWith("UTF")) {
      assertClean(table(("\uFEFF" + text).getBytes(Charset.forName(encoding))).transform(1));
    }
    if (!encoding.startsWith("UTF-32")) {
      assertThat(table(text.getBytes(Charset.forName(encoding))).comments())
          .containsExactly("Reiß");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2~2 NaN|line 2: 'NaN' is not",
        "1 NaN~2 3|line 1: 'NaN'",
        "**** 1.5~2 3|line 1: '****' is a value that overflowed",
        "O.5 1.25~2 3|line 1: 'O.5'",
        "1.0-2.0E-03~2 3|line 1:",
        "1 2~2 1e999|line 2: '1e999' is too large",
        "1 2~2 1/0|line 2:",
        "1 2~2 3 4|line 2: the rows are ragged",
        "1;2;3~2;;4|line 2: a value is missing",
        "1 2~1 3|line 2: two values for sigma_R",
        "1 2 1~2 3 -1|line 2: the error is negative",
        "1 2 1~2 3 0|line 2: the error is zero",
        "1 2~the end~2 3|line 2: 'the'",
        "1.5 2.5~2 1,000|line 2: the numbers are ambiguous",
        "1.5 1,234.5|line 1:",
        "1,5,2,5|found 4 columns",
        "1 10 5~2 10 7~3 10 2|column 2 is constant",
        "# nothing|no rows",
        "1 2~3 4~&~2 9|line 4: a second data set",
        "1 2 2~2 5 4~3 3 2|hardly its error",
        "#REF!,2.5~2,3|line 1: '#REF!'",
        "about 1.5,2.5~2,3|line 1: 'about'",
        "Lq sigma_R~1 2~3 4~2 5|puts sigma_R in column 2",
        "# sigma_I = 2~1 2|records sigma_I = 2.0, not 1.0"
      })
  void refusesWithTheFileTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> table(text.replace('~', '\n')).transform(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("f.dat")
        .hasMessageContaining(message);
  }

  @Test
  void aCovarianceIsSortedWithItsRows() {
    Transform data = table("2 5\n1 7").transform(1, table("4 1\n1 9"));
    assertThat(data.covariance().orElseThrow()).isDeepEqualTo(new double[][] {{9, 1}, {1, 4}});
  }

  @Test
  void readsLanczosCoefficientsInBothConventions() {
    assertThat(table("1 10 4\n2 16 3").alphas()).containsExactly(10, 16);
    assertThat(table("1 10 4\n2 16 3").betas()).containsExactly(4, 3);
    assertThat(table("10 0\n16 4").betas()).containsExactly(4);
    assertThatThrownBy(() -> table("1 10 4\n3 16 3").alphas()).hasMessageContaining("line 2");
  }

  @Test
  void readsOnlyTheSpectrumOfABigstickRun() {
    String head =
        " BIGSTICK Version 7\n"
            + " 3 4\n"
            + " 1.5 = total strength\n"
            + " Energy Strength\n"
            + " ____ ____\n"
            + " -7.5 1.0\n"
            + " -6.0 0.5\n";
    assertThat(table(head + " ____ ____\n 1 -7.5 0.0 1.5 0.5").lines())
        .containsExactly(Line.of(-7.5, 1), Line.of(-6, 0.5));
    assertThatThrownBy(() -> table(head + " ____ ____").alphas()).hasMessageContaining("as lines");
    assertThatThrownBy(() -> table(head)).hasMessageContaining("whole strength table");
  }

  @Test
  void aWrittenTransformComesBackWithItsWidth() throws IOException {
    StringBuilder text = new StringBuilder();
    TableWriter.write(
        Transform.of(new double[] {0.1, 1.0 / 3}, 2.5, new double[] {1e-300, Math.PI}),
        List.of("two\nlines"),
        text);
    assertThat(table(text.toString()).sigmaI()).hasValue(2.5);
    assertThat(table(text.toString()).transform(2.5).values()).containsExactly(1e-300, Math.PI);
  }

  @Test
  void refusesTooManyRowsAndEndlessInput() {
    assertThatThrownBy(() -> table("1\n".repeat(Rows.MAX_ROWS + 1)))
        .hasMessageContaining("at most");
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> Table.read(endless, "pipe")).hasMessageContaining("larger than");
  }

  @Test
  void damagedInputIsReadOrRefusedAndNothingElse() {
    Random random = new Random(7);
    byte[] alphabet =
        "0123456789 \t\n\r,;.-+eD*^/#!\"{}`&\0ÿ".getBytes(StandardCharsets.ISO_8859_1);
    int refused = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      byte[] bytes =
          "# sigma_I = 1\nx,L\n1, 2.5, 1/3\n2, 1.2-105, 1D0\n3, 7*^2, .5\n"
              .getBytes(StandardCharsets.UTF_8);
      for (int k = random.nextInt(6); k >= 0; k--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      Throwable failure =
          catchThrowable(
              () ->
                  table(Arrays.copyOf(bytes, bytes.length - random.nextInt(3) * random.nextInt(28)))
                      .transform(1));
      if (failure != null) {
        assertThat(failure)
            .isInstanceOf(InvalidInputException.class)
            .hasMessageStartingWith("f.dat");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 9_999);
  }
}
