package org.litinversion.pipeline.internal.combining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Line;

class AdditionTest {
  @ParameterizedTest
  @CsvSource({"LINEAR, 7", "QUADRATURE, 5"})
  void linesAtOneEnergyAddTheirStrengthsAndErrors(Addition addition, double error) {
    assertThat(
            addition.merge(
                Stream.of(
                    Line.of(2, 1).withError(3),
                    Line.of(1, 1).withError(1),
                    Line.of(2, 5).withError(4),
                    Line.of(1, 1))))
        .containsExactly(Line.of(2, 6).withError(error), Line.of(1, 2));
  }
}
