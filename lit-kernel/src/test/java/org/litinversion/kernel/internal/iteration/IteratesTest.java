package org.litinversion.kernel.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;

class IteratesTest {
  private final Iterates iterates = HalvingError.turningAt(10);

  /** Eq. (25) sums nine squares and divides by 8². */
  @Test
  void theErrorsAreThoseOfThePaper() {
    Iterates.Step step = iterates.convergent(3);
    assertThat(step.largest()).isCloseTo(0.125, within(1e-15));
    assertThat(step.misfit()).isCloseTo(0.125, within(1e-15));
    assertThat(step.meanSquare()).isCloseTo(9.0 / 64 / 64, within(1e-16));
    assertThat(iterates.expected()).isCloseTo(9e-4 / 64, within(1e-19));
  }

  @Test
  void anIterateWorseThanNoResponseIsRefused() {
    assertThatThrownBy(() -> iterates.convergent(21)).isInstanceOf(InversionException.class);
    assertThat(iterates.at(2000)).isEmpty();
  }
}
