package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ChanceTest {
  /** Tables give 3.2905 for a two-sided normal test at 0.001, and 10.828 for χ² of one degree. */
  @Test
  void theLevelIsOneInAThousand() {
    assertThat(Chance.deviations()).isCloseTo(3.2905, within(0.01));
    assertThat(Chance.price(1)).isCloseTo(10.828, within(0.05));
  }

  /** Tables give 1.222 for √(χ²/100), and 3.460 for Student's t with 60 degrees. */
  @Test
  void theLikelihoodRatiosAreNearTheExactQuantiles() {
    assertThat(Chance.exceedsOne(1.2, 100)).isFalse();
    assertThat(Chance.exceedsOne(1.25, 100)).isTrue();
    assertThat(Chance.largest(1, 60)).isCloseTo(3.460, within(0.05));
  }
}
