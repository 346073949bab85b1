package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourcesTest {
  /** exp(i q·r/2) keeps the norm, and a small q leaves the deuteron bound. */
  @Test
  void theMultipolesShareAStrengthOfOne() {
    GroundState state = GroundState.of();
    RadialMesh mesh = RadialMesh.of(60, 0.1);
    Sources sources = Sources.of(state, mesh, 0.5, 16);
    assertThat(IntStream.range(0, 16).mapToDouble(sources::strength).sum())
        .isCloseTo(1, within(1e-10));
    assertThat(Sources.of(state, mesh, 1e-5, 1).elasticStrength(0)).isCloseTo(1, within(1e-8));
  }
}
