package org.litinversion.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;

class RadialMatrixTest {
  /**
   * −u″ + (l(l + 1)/r² + r²) u has the levels 4n + 2l + 3, and this basis holds the first three.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void anOscillatorHasItsLevelsAndItsGroundStateTakesAllStrength(int l) {
    Response ground = r -> Math.pow(r, l + 1) * Math.exp(-r * r / 2);
    RadialMatrix matrix = RadialMatrix.of(9, 6, 1);
    // The last function depends on the others, and must be dropped.
    matrix.addWave(
        l,
        r ->
            DoubleStream.of(1, r * r, Math.pow(r, 4), 1 + r * r)
                .map(p -> p * ground.at(r))
                .toArray());
    List<Line> lines =
        Spectrum.ofLines(matrix.lines((wave, other, r) -> r * r, List.of(ground))).lines();
    assertThat(lines.stream().mapToDouble(Line::energy).toArray())
        .containsExactly(new double[] {2 * l + 3, 2 * l + 7, 2 * l + 11}, within(1e-9));
    // ∫ u² dr = Γ(l + 3/2)/2.
    assertThat(lines.stream().mapToDouble(Line::strength).toArray())
        .containsExactly(
            new double[] {Math.sqrt(Math.PI) * (l == 0 ? 0.25 : 15.0 / 16), 0, 0}, within(1e-14));
  }
}
