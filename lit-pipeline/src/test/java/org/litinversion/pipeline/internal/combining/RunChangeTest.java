package org.litinversion.pipeline.internal.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.api.Result;

class RunChangeTest {
  @Test
  void eachChangeIsAShareOfWhatItChanges() {
    Result run = FlatResult.of(2, 0, Line.of(-4, 5));
    Result before = FlatResult.of(1.5, 0, Line.of(-3, 4));
    assertThat(RunChange.ofContinuum(run, before)).isCloseTo(0.5 / 2, within(1e-15));
    assertThat(RunChange.ofBinding(run, before)).isCloseTo(1.0 / 4, within(1e-15));
    assertThat(RunChange.ofStrengths(run, before)).isCloseTo(1.0 / (2 * 10 + 5), within(1e-16));
  }
}
