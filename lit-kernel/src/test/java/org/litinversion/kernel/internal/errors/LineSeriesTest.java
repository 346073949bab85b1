package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineSeriesTest {
  /** The Chebyshev series of 1/(t − i) has coefficients of the size √2 (√2 − 1)ᵐ. */
  @Test
  void aLorentziansChebyshevSeriesFallsGeometrically() {
    int size = 50;
    double[] angles =
        IntStream.range(0, size).mapToDouble(i -> Math.PI * (i + 0.5) / size).toArray();
    double[][] polynomials = new double[20][];
    Arrays.setAll(polynomials, m -> Arrays.stream(angles).map(a -> Math.cos(m * a)).toArray());
    double[] weights = new double[size];
    Arrays.fill(weights, 2.0 / size);
    double[] series =
        LineSeries.of(
            t -> 1 / (1 + t * t),
            polynomials,
            Arrays.stream(angles).map(Math::cos).toArray(),
            weights);
    for (int m = 0; m < series.length; m++) {
      assertThat(series[m]).isCloseTo(Math.sqrt(2) * Math.pow(Math.sqrt(2) - 1, m), within(1e-14));
    }
  }
}
