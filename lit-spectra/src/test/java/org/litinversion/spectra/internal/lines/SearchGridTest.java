package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;

class SearchGridTest {
  private static final Interval RANGE = new Interval(10, 20);

  @Test
  void itIsEvenOverTheDataAndGrowsExponentiallyBeyond() {
    SearchGrid grid = SearchGrid.of(RANGE, 2, List.of(), List.of());
    assertThat(DoubleStream.of(0, 1, 40, 48, -8).map(grid::energy).toArray())
        .containsExactly(
            new double[] {10, 10.25, 20, 20 + 2 * (Math.E - 1), 10 - 2 * (Math.E - 1)},
            within(1e-14));
  }

  @Test
  void belowTheDataItHoldsThePolesAndTheMiddleOfANarrowRange() {
    SearchGrid grid = SearchGrid.of(RANGE, 2, List.of(new Interval(4.99, 5.01)), List.of(-3.0));
    assertThat(
            grid.positions().stream()
                .mapToDouble(grid::energy)
                .filter(energy -> energy < 10)
                .toArray())
        .containsExactly(new double[] {5, -3}, within(1e-14));
  }
}
