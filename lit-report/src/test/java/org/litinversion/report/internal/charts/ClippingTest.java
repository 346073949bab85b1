package org.litinversion.report.internal.charts;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;

class ClippingTest {
  @Test
  void aPathEndsWhereItCrossesTheFrame() {
    double[][] cut =
        Clipping.of(new double[] {0, 4, 12}, new double[] {0, 4, -4}, new Interval(-1, 1));
    assertThat(cut[0]).containsExactly(0, 1, 4, 7, 9, 12);
    assertThat(cut[1]).containsExactly(0, 1, NaN, 1, -1, NaN);
  }
}
