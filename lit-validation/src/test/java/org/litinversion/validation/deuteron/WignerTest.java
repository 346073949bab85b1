package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are SymPy's, from sympy.physics.wigner's wigner_3j and wigner_6j. */
class WignerTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, -0.5773502691896257",
    "2, 2, 2, -0.23904572186687872",
    "3, 2, 1, -0.29277002188455997",
    "16, 14, 2, 0.11015759218403975",
    "1, 1, 1, 0",
    "5, 1, 2, 0"
  })
  void threeJ(int a, int b, int c, double value) {
    assertThat(Wigner.threeJ(a, b, c)).isCloseTo(value, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 1, 1, 1, 0.16666666666666666",
    "2, 1, 1, 1, 2, 2, 0.15275252316519466",
    "3, 2, 1, 1, 2, 3, 0.10690449676496976",
    "16, 15, 1, 1, 2, 14, 0.08032193289024989",
    "4, 4, 4, 4, 4, 4, -0.02591852591852592",
    "1, 1, 3, 1, 1, 1, 0"
  })
  void sixJ(int a, int b, int c, int d, int e, int f, double value) {
    assertThat(Wigner.sixJ(a, b, c, d, e, f)).isCloseTo(value, within(1e-14));
  }
}
