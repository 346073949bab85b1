package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.kernel.WeightedData;

class LineSearchTest {
  private static LineSearch.Found search(double from, List<Double> poles) {
    return LineSearch.run(
        new Stretches.Whole(WeightedData.of(ThreeLines.problem(0))),
        SearchGrid.of(new Interval(from, 16), ThreeLines.SIGMA_I, List.of(), poles),
        Progress.none());
  }

  @Test
  void linesBetweenThePointsOfTheGridAreFound() {
    LineSearch.Found found = search(0, List.of());
    assertThat(ThreeLines.near(found.lines())).containsExactly(ThreeLines.STRENGTHS, within(1e-11));
    assertThat(found.residual()).isLessThan(1);
  }

  @Test
  void aLineBelowTheRangeNeedsAPole() {
    assertThat(ThreeLines.near(search(4, List.of(3.217)).lines()))
        .containsExactly(ThreeLines.STRENGTHS, within(1e-11));
    assertThat(search(4, List.of()).lines()).isNotEmpty().allMatch(line -> line.energy() >= 4);
  }
}
