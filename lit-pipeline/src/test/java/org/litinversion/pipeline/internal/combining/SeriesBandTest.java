package org.litinversion.pipeline.internal.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Result;

class SeriesBandTest {
  @Test
  void theChangeCountsAsOneStandardDeviation() {
    Result widened =
        SeriesBand.of(
            FlatResult.of(5, 0, Line.of(-2, 1).withError(0.3)),
            FlatResult.of(4, 0, Line.of(-2.1, 1.4)));
    Band band = widened.band().orElseThrow();
    assertThat(new double[] {band.lower().at(5), band.upper().at(5)})
        .containsExactly(new double[] {5 - 1.96, 5 + 1.96}, within(1e-13));
    assertThat(FlatResult.scatter(band)).isCloseTo(1, within(1e-14));
    assertThat(widened.lines().get(0).error().orElseThrow()).isCloseTo(0.5, within(1e-15));
  }
}
