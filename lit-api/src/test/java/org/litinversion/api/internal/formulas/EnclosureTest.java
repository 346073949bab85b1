package org.litinversion.api.internal.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The true range of each operation, which an enclosure must neither cut nor exceed. */
class EnclosureTest {
  private static Enclosure of(double lower, double upper) {
    return new Enclosure(lower, upper);
  }

  @Test
  void productsTakeTheirExtremeCorners() {
    assertThat(of(-2, 3).times(of(-5, 4))).isEqualTo(of(-15, 12));
    assertThat(Enclosure.ZERO.times(Enclosure.ALL)).isEqualTo(Enclosure.ZERO);
  }

  @Test
  void aQuotientIsUnboundedWhereItsDivisorMayVanish() {
    assertThat(of(1, 2).over(of(-4, -2))).isEqualTo(of(-1, -0.25));
    assertThat(of(1, 2).over(of(0, 4))).isEqualTo(of(0.25, Double.POSITIVE_INFINITY));
    assertThat(of(1, 2).over(of(-4, 0))).isEqualTo(of(Double.NEGATIVE_INFINITY, -0.25));
    assertThat(of(1, 2).over(of(-1, 1))).isEqualTo(Enclosure.ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "-2, 3, 2, 0, 9",
    "-2, 3, 3, -8, 27",
    "-1, 4, 0.5, 0, 2",
    "-2, 4, -2, 0.0625, Infinity",
    "-2, 0, -1, -Infinity, -0.5",
    "-2, 4, -1, -Infinity, Infinity"
  })
  void powersKnowTheirParity(double from, double to, double exponent, double least, double most) {
    assertThat(of(from, to).power(exponent)).isEqualTo(of(least, most));
  }

  @Test
  void wavesReachOnlyTheCrestsThatLieInside() {
    assertThat(of(1, 2).sin()).isEqualTo(of(Math.sin(1), 1));
    assertThat(of(2, 4).sin()).isEqualTo(of(Math.sin(4), Math.sin(2)));
    assertThat(of(2, 4).cos()).isEqualTo(of(-1, Math.cos(2)));
    assertThat(of(2, 4).tan()).isEqualTo(of(Math.tan(2), Math.tan(4)));
    assertThat(of(1, 2).tan()).isEqualTo(Enclosure.ALL);
  }
}
