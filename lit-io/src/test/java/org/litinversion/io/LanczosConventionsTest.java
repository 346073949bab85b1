package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.litinversion.io.Texts.table;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Convention;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Warning;

/** One run, with α = 10, 16, 20 and β = 4, 3, as different codes print it. */
class LanczosConventionsTest {
  private static void assertRun(Table table, double total, String... warnings) {
    assertThat(table.alphas()).containsExactly(10, 16, 20);
    assertThat(table.betas()).startsWith(4, 3);
    assertThat(table.lanczosNorm().orElse(1)).isCloseTo(total, within(1e-9));
    assertThat(table.lanczosFindings().warnings())
        .extracting(Warning::code)
        .containsExactly(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "10 4~16 3~20!1",
        "1 10 4~2 16 3~3 20 !1",
        "i,alpha,beta~1,10,4~2,16,3~3,20,!1",
        "10 4~16 3~20 NaN!1",
        "10 4~16 3~20 -!1",
        ",alpha,beta~0,10,~1,16,4~2,20,3!1",
        "beta,i,alpha~4,1,10~3,2,16~,3,20!1",
        "i,alpha,beta,note~1,10,4,ok~2,16,3,ok~3,20,,ok!1",
        "10 nan~16 4~20 3!1",
        "beta\talpha~4\t10~3\t16~1\t20!1",
        "# b_n a_n n~4 10 0~3 16 1~1 20 2!1",
        "(10+1e-17j) (4+0j)~(16+0j) (3+0j)~(20+0j) (1+0j)!1",
        "# alpha beta^2~10 16~16 9~20 -1e-30!1",
        "n,a,b2~0,10,16~1,16,9~2,20,1!1",
        "# alpha beta squared~10 16~16 9~20 1!1",
        "# α β²~10 0~16 16~20 9!1",
        "# convention = beta-squared~10 16~16 9~20 1!1",
        "# convention = first-beta-norm~10 1.5~16 4~20 3!2.25",
        "# convention = first-beta-norm, length-squared, e0 = 0~10 1.5~16 4~20 3!1.5",
        "# convention = beta-squared,first-beta-norm~10 1.5~16 16~20 9!1.5",
        "# convention = first-beta-unused~10 1.5~16 4~20 3!1",
        "# norm = 1.23454321~10 1.1111~16 4~20 3!1.23454321",
        "# norm = 2.25~# beta_0 = |O psi|~10 1.5~16 4~20 3!2.25",
        "# norm = 16~10 4~16 3~20 1!16",
        "# norm = 3, convention = length~10 4~16 3~20 1!9",
        "# convention = length~3~1.5~10 4~16 3~20 1!2.25",
        "# convention = length-squared~3~1.5~10 4~16 3~20 1!1.5",
        "# convention: Edmonds~3~1.0~10 4~16 3~20 1!1"
      })
  void whatTheFileFixesNeedsNoWarning(String text, double total) {
    assertRun(table(text), total);
  }

  @Test
  void aGuessComesWithAWarningUntilItIsStated() {
    String hphi = "3 ~1.5 ~10 4~16 3~20 1";
    assertRun(table(hphi), 2.25, "norm-guessed");
    assertRun(table(hphi, Layout.standard().skipping(2)), 2.25, "norm-guessed");
    assertRun(table(hphi).withConventions(Convention.LENGTH), 2.25);
    String remarked = "# alpha beta (beta_0 = |O psi0|)~10 1.5~16 4~20 3";
    assertRun(table(remarked), 2.25, "beta-doubtful");
    assertRun(table(remarked).withConventions(Convention.FIRST_BETA_NORM), 2.25);
  }

  @Test
  void aStatedConventionOverrulesTheFile() {
    assertRun(
        table("# convention = beta-squared~10 4~16 3~20 1").withConventions(Convention.BETA), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 4~16~20 3|line 2: the rows are ragged",
        "10 4~16 NaN~20 3|line 2: 'NaN'",
        "10 0~16 4~20|line 3: a value is missing",
        "# beta alpha~4 10~3 16~20|line 4: the rows are ragged",
        "# alpha beta^2~10 -16~16 9|line 2: beta squared is negative",
        "# convention = beta, beta-squared~10 4~16 3|exclude each other",
        "# convention = beta-sqared~10 4~16 3|did you mean 'beta-squared'",
        "# norm = 7~2~1.5~10 4~16 3|records a norm of 7.0",
        "2~-28.3~10 4~16 3|not positive"
      })
  void aContradictionIsRefused(String text, String message) {
    assertThatThrownBy(() -> table(text).lanczos().times(table(text).lanczosNorm().orElse(1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCountBesideTheNormIsNoFirstRow() {
    assertThatThrownBy(() -> table("12 3.0" + "~10.5 4.5".repeat(12)).lanczos())
        .hasMessageContainingAll("count of the rows", "skip them")
        .satisfies(Remedies.are("SKIP 1.0, NORM"));
  }

  @Test
  void aLongRunIsRead() {
    assertThat(table("10.5 4.25~".repeat(300_000)).alphas()).hasSize(300_000);
  }
}
