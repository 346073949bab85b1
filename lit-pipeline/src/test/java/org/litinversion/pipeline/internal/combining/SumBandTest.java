package org.litinversion.pipeline.internal.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Band;

class SumBandTest {
  @ParameterizedTest
  @CsvSource({"LINEAR, 0.7", "QUADRATURE, 0.5"})
  void edgesAndDrawsHaveTheCombinedError(Addition addition, double deviation) {
    Band band =
        SumBand.of(new Sum(List.of(FlatResult.of(2, 0.3), FlatResult.of(5, 0.4)), addition));
    assertThat(new double[] {band.lower().at(5), band.upper().at(5)})
        .containsExactly(new double[] {7 - 2 * deviation, 7 + 2 * deviation}, within(1e-14));
    // The chance correlation of 400 pairs moves the deviation by 2.5%.
    assertThat(FlatResult.scatter(band)).isCloseTo(deviation, withinPercentage(5));
  }
}
