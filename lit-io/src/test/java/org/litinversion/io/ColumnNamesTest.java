package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.litinversion.io.Texts.table;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Convention;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;

/** Names decide what a column is; indices and remarks are left out; titles decide nothing. */
class ColumnNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "strength,energy~0.5,2.5~0.25,4.5~0.75,7.5",
        "# S E~0.5 2.5~0.25 4.5~0.75 7.5",
        "# B(E2) [fm^4]  Ex (MeV)~0.5 2.5~0.25 4.5~0.75 7.5",
        "Strength (fm^2);Excitation energy (MeV)~0,5;2,5~0,25;4,5~0,75;7,5",
        "weight\tE_MeV~-\tMeV~0.5\t2.5~0.25\t4.5~0.75\t7.5",
        "# strength energy~# norm = 1~0.5 2.5~0.25 4.5~0.75 7.5",
        "strength,foo~0.5,2.5~0.25,4.5~0.75,7.5",
        "# energy strength energy_error strength_error~2.5 0.5 1 1~4.5 0.25 1 1~7.5 0.75 1 1",
        ",energy,strength~0,2.5,0.5~1,4.5,0.25~2,7.5,0.75",
        ",strength,energy,remark~7,0.5,2.5,first one~3,0.25,4.5,~9,0.75,7.5,\"a, b! 3\"",
        "\tstrength\tenergy~0\t0.5\t2.5~1\t0.25\t4.5~2\t0.75\t7.5",
        "\"strength\" \"energy\"~\"1\" 0.5 2.5~\"2\" 0.25 4.5~\"3\" 0.75 7.5",
        "Unnamed: 0,energy,strength~0,2.5,0.5~1,4.5,0.25~2,7.5,0.75",
        ",0,1~0,2.5,0.5~1,4.5,0.25~2,7.5,0.75",
        "0,2.5,0.5~1,4.5,0.25~2,7.5,0.75",
        "| strength | energy |~|---|---|~| 0.5 | 2.5 |~| 0.25 | 4.5 |~| 0.75 | 7.5 |",
        "energy J strength~2.5 2+ 0.5~4.5 3/2- 0.25~7.5 0+ 0.75",
        "energy,state,strength~2.5,ground state,0.5~4.5,,0.25~7.5,giant 2 bump,0.75",
        "2+ 2.5 0.5~1- 4.5 0.25~0+ 7.5 0.75",
        "2.5 0.5 ok~4.5 0.25 not converged in 20 steps~7.5 0.75 ok",
        "2.5 0.5 run 1~4.5 0.25 run 2~7.5 0.75 run 3",
        "2.5 0.5 ground state~4.5 0.25~7.5 0.75",
        "2.5,0.5~4.5,0.25,a bad point~7.5,0.75",
        "2,5;0,5;approx. right~4,5;0,25;none~7,5;0,75;ok",
        "# strength function~2.5 0.5~4.5 0.25~7.5 0.75",
        "beta decay~2.5 0.5~4.5 0.25~7.5 0.75",
        "# excitation energy~2.5 0.5~4.5 0.25~7.5 0.75",
        "   strength energy Jpi~0 0.5 2.5 1-~1 0.25 4.5 1-~2 0.75 7.5 2+",
        "# transition strength   excitation energy~0.5 2.5~0.25 4.5~0.75 7.5",
        "remark,E,S~ok!,2.5,0.5~run #2,4.5,0.25~ok,7.5,0.75",
        "# x w~2.5 0.5~4.5 0.25~7.5 0.75",
        "```csv~2.5,0.5~4.5,0.25~7.5,0.75~```",
        "3~2.5 0.5~4.5 0.25~7.5 0.75"
      })
  void theseAreTheSameLines(String text) {
    assertThat(table(text).lines())
        .containsExactly(Line.of(2.5, 0.5), Line.of(4.5, 0.25), Line.of(7.5, 0.75));
    assertThat(table(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error,L,sigma_R~0.5,4,-1~0.25,8,0~0.5,2,1",
        "# dL omega L(omega)~0.5 -1 4~0.25 0 8~0.5 1 2",
        "sigma,omega,L~0.5,-1,4~0.25,0,8~0.5,1,2",
        "# w L e~-1 4 0.5~0 8 0.25~1 2 0.5",
        "sigma_R,sigma_I,L,err~-1,2,4,0.5~0,2,8,0.25~1,2,2,0.5",
        "sigma_R,L,variance~-1,4,0.25~0,8,0.0625~1,2,0.25",
        "sigma_R,L,error (%)~-1,4,12.5~0,8,3.125~1,2,25",
        "sigma_R L rel_err~-1 4 0.125~0 8 0.03125~1 2 0.25",
        ",sigma_R,L,error,remark~0,-1,4,0.5,ok~1,0,8,0.25,ok~2,1,2,0.5,too low",
        "0,-1,4,0.5~1,0,8,0.25~2,1,2,0.5",
        "0,1,2~-1.0,4.0,0.5~0.0,8.0,0.25~1.0,2.0,0.5",
        "-1 4 +- 0.5~0 8 +- 0.25~1 2 +- 0.5",
        "sigma_R L dL/L~-1 4 0.125~0 8 0.03125~1 2 0.25",
        "  sigma_R L err note~0 -1 4 0.5 ok~1 0 8 0.25 ok~2 1 2 0.5 ok",
        "# L vs omega~-1 4 0.5~0 8 0.25~1 2 0.5",
        "# alpha particle data~-1 4 0.5~0 8 0.25~1 2 0.5",
        "-1 4 0.5~-0.5 1 1e30~0 8 0.25~0.5 NaN inf~1 2 0.5~2 -999 999"
      })
  void theseAreTheSameTransform(String text) {
    Transform data = table(text).transform(2);
    assertThat(data.sigmaR()).containsExactly(-1, 0, 1);
    assertThat(data.values()).containsExactly(4, 8, 2);
    assertThat(data.errors().orElseThrow()).containsExactly(0.5, 0.25, 0.5);
    assertThat(table(text).warnings()).isEmpty();
  }

  @Test
  void aGridThatCountsIsNoIndex() {
    Transform data = table("# sigma_R L~0 1 0.01~1 2 0.01~2 4 0.01~3 5 0.01").transform(1);
    assertThat(data.sigmaR()).containsExactly(0, 1, 2, 3);
    assertThat(data.values()).containsExactly(1, 2, 4, 5);
  }

  @Test
  void aCurveAndACovarianceMayHaveNamesAndAnIndex() {
    assertThat(table("# lower response omega~0 3 1~0 5 2").curve().values()).containsExactly(3, 5);
    assertThat(table("1 5~2 7").transform(1, table(",0,1~0,4,1~1,1,9")).covariance().orElseThrow())
        .isDeepEqualTo(new double[][] {{4, 1}, {1, 9}});
  }

  @Test
  void aRowWithAHugeVarianceLeavesTheCovariance() {
    Transform data = table("1 50~2 0~3 70").transform(1, table("4 0 1~0 1e60 0~1 0 9"));
    assertThat(data.sigmaR()).containsExactly(1, 3);
    assertThat(data.covariance().orElseThrow()).isDeepEqualTo(new double[][] {{4, 1}, {1, 9}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lanczos|i\talpha~1\t5.5~2\t6.5|none of them is beta",
        "lanczos|# n beta~1 5.5~2 6.5|none of them is alpha",
        "lanczos|i,alpha,beta~1,5.5,~2,6.5,|none of them is beta",
        "lanczos|# energy strength~1 5.5~2 6.5|read it as lines|AS_LINES",
        "lines|energy,error~1,5.5~2,6.5|none of them is the strength",
        "lines|,energy~0,5.5~1,6.5|none of them is the strength",
        "lines|# alpha beta~1 5.5~2 6.5|read it as Lanczos coefficients|AS_LANCZOS",
        "lines|E,B(E1),B(M1)~1,5.5,2~2,6.5,3|columns 2 and 3 may both be",
        "lines|1.0MeV 0.5 0.01~2.0MeV 0.5 0.01|'1.0MeV'",
        "lines|1.0 (0.5,0.1)~2.0 (0.5,0.2)|Green's function|AS_GREEN",
        "lines|strength,energy,note~n/a,2.5,first one~0.3,4.5,ok~0.5,7.5,ok|line 2: 'n/a'",
        "lines|about 2.5,0.1,first one~4.5,0.3,ok~7.5,0.5,ok|line 1: 'about 2.5'",
        "lines|２．５,０．１,first one~4.5,0.3,ok~7.5,0.5,ok|line 1:",
        "lines|1 2~3 4~5|line 3: the rows are ragged",
        "table|sigma_R,error~1,0.5~2,0.6|none of them is L",
        "table|# i alpha beta~1 5 2~2 7 3|Lanczos coefficients|AS_LANCZOS",
        "table|1 5 6~2 7 8~3 12 9|Lanczos coefficients|COLUMNS, AS_LANCZOS",
        "table|omega ReG ImG~1 5 0.2~2 7 0.3~3 8 0.1|Green's function|AS_GREEN, COLUMNS",
        "table|sigma_R,sigma_I,L~1,3,5~2,3,7|records sigma_I = 3.0",
        "table|1 2 0.1 ok~2 3 failed~3 4 0.1 ok|line 2: the rows are ragged",
        "green|omega,ReG~1,5~2,7|none of them is Im G"
      })
  void aMissingOrDoubtfulColumnIsRefused(
      String form, String text, String message, ArgumentsAccessor row) {
    assertThatThrownBy(
            () -> {
              Table table = table(text);
              Object unused =
                  switch (form) {
                    case "lanczos" -> table.lanczos();
                    case "lines" -> table.lines();
                    case "green" -> table.green(1);
                    default -> table.transform(1);
                  };
            })
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message)
        .satisfies(row.size() > 3 ? Remedies.are(row.getString(3)) : any -> {});
  }

  @Test
  void chosenColumnsWinOverNames() {
    assertThat(table("strength,energy~1,2").columns(1, 2).lines()).containsExactly(Line.of(1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1", "10.0 0.5 width and step"})
  void aFirstLineThatMayBeARowIsLeftOutWithAWarning(String first) {
    Table table = table(first + "~2.5,0.5~4.5,0.25~7.5,0.75");
    assertThat(table.lines()).hasSize(3);
    assertThat(table.warnings()).extracting(Warning::code).containsExactly("header-guessed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "column-doubtful|energy amplitude~2.5 0.5~4.5 0.25",
        "column-doubtful|energy 1000*strength~2.5 0.5~4.5 0.25",
        "row-in-comment|remark,E,S~ok,2.5,0.5~#2,3.5,1~ok,4.5,0.25",
        "header-guessed|  energy strength Jpi~3 2.5 0.5 1-~7 4.5 0.25 1-"
      })
  void whatMayBeMisreadIsWarnedOf(String code, String text) {
    assertThat(table(text).lines()).containsExactly(Line.of(2.5, 0.5), Line.of(4.5, 0.25));
    assertThat(table(text).warnings()).extracting(Warning::code).containsExactly(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha beta*beta", "alpha |beta|^2", "alpha beta**2"})
  void aSquareMayBeSpeltInManyWays(String names) {
    Table run = table("# " + names + "~1 4~2 9~3 16");
    assertThat(run.lanczos().betas()).containsExactly(2, 3);
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"norm^2 = 9", "norm squared = 9", "sqrt(norm) = 3", "norm = 3, norm**2 = 9"})
  void aNormMayBeRecordedAsItsSquareOrItsRoot(String comment) {
    assertThat(table("# " + comment + "~# input file: a, norm = 5.dat~1 4~2 9").lanczosNorm())
        .hasValue(9);
  }

  @Test
  void theSignAndThePiInTheNameOfGAreFollowed() {
    Table spectral = table("# omega -ImG/pi~0 1~1 2~2 1").withConventions(Convention.Z_H);
    assertThat(spectral.green(2).values()).containsExactly(Math.PI / 2, Math.PI, Math.PI / 2);
  }
}
