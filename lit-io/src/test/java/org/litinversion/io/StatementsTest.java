package org.litinversion.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that states its own total or count is held to it. */
class StatementsTest {
  private static Table table(String text) {
    return Table.read(
        new ByteArrayInputStream(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)), "f");
  }

  private static Table bigstick(int iterations, String rows) {
    return table(
        " BIGSTICK Version 8~ 1.3129327 = total strength~ %d iterations~ Energy Strength~ ___ ___~%s~ ___ ___"
            .formatted(iterations, rows));
  }

  @Test
  void aBigstickRunThatKeptFewVectorsIsRefused() {
    assertThat(bigstick(3, "-7.1 0.24222~-6.2 1.07071~-5.0 0.00000").lines()).hasSize(3);
    assertThatThrownBy(() -> bigstick(3, "-7.1 0.24222~-6.2 0.00000~-5.0 0.00000").lines())
        .hasMessageContainingAll("0.24222", "1.3129", ".lcoef", "the norm 1.3129327")
        .satisfies(Remedies.are("AS_LANCZOS, NORM 1.3129327"));
    assertThatThrownBy(() -> bigstick(4, "-7.1 0.24222~-6.2 1.07071").lines())
        .hasMessageContaining("states 4 rows, but holds 2");
  }

  @Test
  void aTotalInACommentHoldsToItsOwnDigits() {
    assertThat(table("# total strength = 1.3~1 0.24222~2 1.07071").lines()).hasSize(2);
    assertThatThrownBy(() -> table("# total: 1.32~1 0.24222~2 1.07071").lines())
        .hasMessageContaining("states a total of 1.32");
    assertThatThrownBy(() -> table("# total = 4~1 1~2 2").lines())
        .hasMessageContaining("add up to 3");
  }

  @ParameterizedTest
  @CsvSource({
    "# 3 points~1 2~2 3, 1",
    "# rows = 2~1 2~2 3, 0",
    "# 60 iterations~1 2~2 3, 0",
    "# 60 iterations~1 5 4~2 6 3, 1",
    "# 1 rows~1 2~# 1 rows~2 3, 0"
  })
  void aWrongCountIsAWarning(String text, int count) {
    assertThat(table(text).warnings()).hasSize(count).allMatch(w -> w.code().equals("row-count"));
  }

  @Test
  void lanczosStepsStartAtTheBeginning() {
    assertThat(table("0 5 4~1 6 3").alphas()).containsExactly(5, 6);
    assertThatThrownBy(() -> table("4 5 4~5 6 3").alphas())
        .hasMessageContaining("first are missing");
  }
}
