package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RadialMeshTest {
  @Test
  void itEndsAtTheOuterRadiusAndIntegratesBothWaves() {
    RadialMesh mesh = RadialMesh.of(25, 0.2);
    assertThat(mesh.radius(mesh.size() - 1)).isCloseTo(25, within(1e-14));
    double[][] waves = {
      Arrays.stream(mesh.radii()).map(r -> r * Math.exp(-r)).toArray(),
      Arrays.stream(mesh.radii()).map(r -> r * r * Math.exp(-r)).toArray()
    };
    // 2!/2³ + 4!/2⁵.
    assertThat(mesh.overlap(waves, waves)).isCloseTo(1, within(1e-14));
  }
}
