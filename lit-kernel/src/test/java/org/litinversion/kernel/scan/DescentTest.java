package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;

class DescentTest {
  @Test
  void valuesFallEvenlyInTheLogarithmAndEndAtTheLimit() {
    assertThat(Descent.downTo(0.5, 10, 2))
        .containsExactly(new double[] {10, Math.sqrt(10), 1, 0.5}, within(1e-15));
  }

  @Test
  void aWalkHandsOnItsFitsAndEndsAtTheFirstFailure() {
    List<Double> sums =
        Descent.walk(
            new double[] {8, 4, 2, 5},
            (value, before) ->
                value < 3
                    ? Optional.empty()
                    : Optional.of(value + before.stream().mapToDouble(fit -> fit).sum()),
            Progress.none());
    assertThat(sums).containsExactly(8.0, 12.0);
  }
}
