package org.litinversion.spectra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextureTest {
  /** Away from the ends, whose mirror images add to it, the covariance is Matérn's. */
  @Test
  void theWavesMakeAMaternProcess() {
    List<double[]> waves = new Texture(0.1, 2, 2.5).waves();
    for (int apart : new int[] {0, 6, 12, 24}) {
      double d = Math.sqrt(5) * apart / MomentRows.NODES / 0.1;
      assertThat(waves.stream().mapToDouble(wave -> wave[50] * wave[50 + apart]).sum())
          .isCloseTo(4 * (1 + d + d * d / 3) * Math.exp(-d), within(0.01));
    }
  }
}
