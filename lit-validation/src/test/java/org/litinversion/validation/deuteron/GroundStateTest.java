package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GroundStateTest {
  /** Reid, Ann. Phys. 50, 411 (1968), for the soft core. */
  @Test
  void theDeuteronHasThePublishedBindingAndDState() {
    GroundState state = GroundState.of();
    assertThat(state.energy()).isCloseTo(-2.2246, within(1e-4));
    assertThat(state.dStateProbability()).isCloseTo(0.0647, within(5e-5));
  }
}
