package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Line;

class ClaimsTest {
  private static final List<Line> LINES = List.of(Line.of(-10, 1), Line.of(-2, 2), Line.of(1, 3));

  @Test
  void theBetterMatchTakesALineInEitherOrder() {
    assertThat(Claims.of(LINES, 0, List.of(-10.3, -9.9)).line(1)).contains(LINES.get(0));
    assertThat(Claims.of(LINES, 0, List.of(-9.9, -10.3)).line(1)).isEmpty();
  }

  /** The line at −2 is 3 from its neighbour, and so reaches 5% of that. */
  @ParameterizedTest
  @CsvSource({"-2.14, 2", "-2.16, 3"})
  void anEnergyTooFarOffClaimsNothing(double energy, int left) {
    assertThat(Claims.of(LINES, 0, List.of(energy)).rest()).hasSize(left);
  }
}
