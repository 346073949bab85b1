package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;

class TableLinesTest {
  @Test
  void aLevelBelowTheThresholdIsFoundWithoutBeingDeclared() {
    TableLines table = TableLines.of(ThreeLines.problem(4), Progress.none());
    assertThat(table.levels().stream().mapToDouble(energy -> energy).toArray())
        .containsExactly(new double[] {3.217}, within(1e-10));
    assertThat(ThreeLines.near(table.lines())).containsExactly(ThreeLines.STRENGTHS, within(1e-10));
    assertThat(table.misfitWarning()).isEmpty();
  }
}
