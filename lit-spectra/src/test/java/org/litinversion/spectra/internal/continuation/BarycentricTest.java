package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarycentricTest {
  /** 1/(s² + 4) at 0 and ±i. Its weights are q(s_j)/ℓ′(s_j), with q = s² + 4 and ℓ = s³ + s. */
  private static final Barycentric FUNCTION =
      new Barycentric(
          List.of(Complex.ZERO, Complex.I),
          List.of(new Complex(1 / 4.0), new Complex(1 / 3.0)),
          List.of(new Complex(4), new Complex(-1.5)));

  @Test
  void itHasTheValuesOfTheQuotient() {
    assertThat(FUNCTION.degree()).isEqualTo(2);
    assertThat(FUNCTION.at(new Complex(1, 1)).subtract(new Complex(0.2, -0.1)).abs())
        .isLessThan(1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, 0.5, 7})
  void itsPolesDoNotDependOnTheCentre(double centre) {
    assertThat(
            FUNCTION.poles(centre).stream()
                .filter(s -> s.abs() < 1e6)
                .mapToDouble(Complex::getImaginary)
                .sorted()
                .toArray())
        .containsExactly(new double[] {-2, 2}, within(1e-12));
  }
}
