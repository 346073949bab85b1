package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Transform;

class NoiseTest {
  /** Generous errors are believed, slightly small ones raised, and far too small ones dropped. */
  @ParameterizedTest
  @CsvSource({"2e-4, 2e-4, true", "5e-5, 1e-4, true", "1e-8, 1e-4, false"})
  void statedErrorsAreHeldAgainstTheScatter(double stated, double taken, boolean believed) {
    Transform data = NoisyRows.of(512, l -> 1e-4, 0);
    Noise noise = Noise.of(data.withErrors(NoisyRows.each(data, l -> stated)));
    assertThat(noise.isStated()).isEqualTo(believed);
    // Some 400 spare rows fix a deviation to 3.5%.
    assertThat(noise.errors()[100]).isCloseTo(taken, withinPercentage(7));
    assertThat(noise.scatter()[100]).isCloseTo(1e-4, withinPercentage(7));
  }
}
