package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of functions whose values and poles are known. */
class AaaTest {
  /** The origin, and then a ray above the real axis. */
  private static final Complex[] POINTS =
      IntStream.range(0, 80).mapToObj(k -> new Complex(0.05 * k, 0.02 * k)).toArray(Complex[]::new);

  private static Aaa.Step last(UnaryOperator<Complex> function, boolean even) {
    List<Aaa.Step> fits =
        Aaa.fits(
            POINTS, Arrays.stream(POINTS).map(function).toArray(Complex[]::new), even, 12, 1e-12);
    return fits.get(fits.size() - 1);
  }

  @Test
  void aRationalFunctionIsRecoveredWithItsDegreeAndItsPoles() {
    // (s + 2)/((s + 1)((s − 2)² + 1/4)).
    Aaa.Step fit =
        last(
            s -> s.add(2).divide(s.add(1)).divide(s.subtract(2).multiply(s.subtract(2)).add(0.25)),
            false);
    assertThat(fit.error()).isLessThan(1e-12);
    assertThat(fit.function().degree()).isEqualTo(3);
    for (Complex pole : List.of(new Complex(-1), new Complex(2, 0.5), new Complex(2, -0.5))) {
      assertThat(fit.function().poles(1)).anyMatch(found -> found.subtract(pole).abs() < 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExponentialIsContinuedToTheRealAxis(boolean even) {
    Barycentric fit = last(Complex::exp, even).function();
    assertThat(fit.degree() % 2).isEqualTo(even ? 0 : 1);
    assertThat(fit.at(new Complex(1.5)).subtract(Math.exp(1.5)).abs()).isLessThan(1e-10);
  }
}
