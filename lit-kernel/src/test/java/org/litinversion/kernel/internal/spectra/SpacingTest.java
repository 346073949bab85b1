package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class SpacingTest {
  @Test
  void aCombSetsTheWidthAndAPoleOnlyTheStartOfTheGrid() {
    List<Line> lines = new ArrayList<>(List.of(Line.of(-50, 100), Line.of(-50, 100)));
    IntStream.rangeClosed(1, 20).forEach(k -> lines.add(Line.of(2 * k, 1)));
    Spacing spacing = Spacing.of(lines, List.of(-49.0), OptionalDouble.empty());
    assertThat(spacing.sigmaI()).isEqualTo(1.25 * 2);
    assertThat(spacing.threshold(2.5)).isZero();
    assertThat(spacing.grid(2.5)).startsWith(-49 - 2 * 2.5).endsWith(40 + 4 * 2.5);
  }

  @Test
  void denseLinesGetAFiftiethOfTheirRange() {
    List<Line> lines = IntStream.rangeClosed(0, 1010).mapToObj(k -> Line.of(k, 1)).toList();
    assertThat(Spacing.of(lines, List.of(), OptionalDouble.of(0)).sigmaI()).isEqualTo(20);
  }
}
