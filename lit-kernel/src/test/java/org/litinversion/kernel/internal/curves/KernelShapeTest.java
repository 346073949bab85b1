package org.litinversion.kernel.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;

class KernelShapeTest {
  @Test
  void aLorentzianHasItsPeakAndItsRows() {
    Transform rows = Transform.of(new double[] {0, 2, 6}, 2, new double[] {1, 1, 1});
    assertThat(KernelShape.peak(rows)).isEqualTo(0.25);
    assertThat(KernelShape.column(rows, 2)).containsExactly(0.125, 0.25, 0.05);
  }

  @Test
  void profilesFallAsTheirKernelsDo() {
    assertThat(KernelShape.profile(Kernel.LORENTZ).orElseThrow().applyAsDouble(2)).isEqualTo(0.2);
    assertThat(KernelShape.profile(Kernel.GAUSS).orElseThrow().applyAsDouble(2))
        .isEqualTo(Math.exp(-2));
  }
}
