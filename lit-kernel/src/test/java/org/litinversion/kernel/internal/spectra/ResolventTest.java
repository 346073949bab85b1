package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;

class ResolventTest {
  /** An endless chain with β = 1 has G(z) = (√(z − 2) √(z + 2) − z)/2. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-100, 1e100})
  void aLongEvenChainHasTheTransformOfASemicircle(double unit) {
    double[] beta = new double[200];
    Arrays.fill(beta, unit);
    double[] x = new Interval(-3, 3).points(13);
    Transform data =
        Resolvent.ofLanczos(
            Spectrum.ofLanczos(new double[200], beta).times(3),
            Arrays.stream(x).map(s -> s * unit).toArray(),
            unit / 2);
    for (int i = 0; i < x.length; i++) {
      Complex z = new Complex(x[i], 0.5);
      assertThat(data.value(i) * unit * unit)
          .isCloseTo(
              3 * z.subtract(2).sqrt().multiply(z.add(2).sqrt()).subtract(z).getImaginary(),
              within(1e-14));
    }
  }
}
