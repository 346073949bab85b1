package org.litinversion.pipeline.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Band;
import org.litinversion.api.Result;

class PanelSeriesTest {
  private static final List<Band.Draw> DRAWS =
      List.of(new Band.Draw(omega -> omega * omega, List.of()));
  private static final Result RESULT =
      PlainResult.of(
          omega -> 5,
          solution ->
              solution.withBand(new Band(Band.Kind.NOISE_ONLY, omega -> 0, omega -> 9, DRAWS)));

  /** On c ± h, ω² is c² + h²/3, 2ch and 2h²/3 times P₀, P₁ and P₂. */
  @ParameterizedTest
  @CsvSource({"3, 1", "5, 3"})
  void aParabolaHasThreeTermsOnWhicheverPanelsAreAsked(double centre, double half) {
    PanelSeries series = PanelSeries.of(RESULT, DRAWS, new double[] {0, 2, centre + half});
    double mean = centre * centre + half * half / 3;
    assertThat(series.draws(1)[0])
        .containsExactly(
            Arrays.copyOf(new double[] {mean, 2 * centre * half, 2 * half * half / 3}, 16),
            within(1e-12));
    assertThat(series.height(0)).isCloseTo(5, within(1e-14));
    assertThat(series.height(1)).isCloseTo(Math.max(mean, 2 * centre * half), within(1e-13));
  }
}
