package org.litinversion.validation.deuteron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Channels above J = 2 are free, and there u = r^(l + 1) exp(−r²) has closed forms. */
class RadialEquationTest {
  private static final double KINETIC = 41.47;
  private static final Channel FREE = new Channel(3, List.of(2, 4));
  private static final RadialMesh MESH = RadialMesh.of(20, 0.02);

  private static double[] wave(int l, DoubleUnaryOperator factor) {
    return Arrays.stream(MESH.radii())
        .map(r -> factor.applyAsDouble(r) * Math.pow(r, l + 1) * Math.exp(-r * r))
        .toArray();
  }

  @Test
  void aSourceThatIsMadeFromAWaveGivesThatWave() {
    double[][] source = {
      wave(2, r -> KINETIC * (14 - 4 * r * r) + 5), wave(4, r -> KINETIC * (22 - 4 * r * r) + 5)
    };
    double[][] waves =
        RadialEquation.of(FREE, MESH, RadialEquation.Boundary.WALL, source).boundWaves(-5);
    assertThat(waves[0]).containsExactly(wave(2, r -> 1), within(1e-8));
    assertThat(waves[1]).containsExactly(wave(4, r -> 1), within(1e-8));
  }

  /** The golden rule, with ∫ kr j_l(kr) u dr = √π k^(l + 1) exp(−k²/4)/2^(l + 2). */
  @Test
  void theOutgoingFluxIsTheGoldenRules() {
    double k = 1.5;
    double squares =
        IntStream.of(2, 4)
            .mapToDouble(l -> Math.PI * Math.pow(k / 2, 2 * l + 2) * Math.exp(-k * k / 2) / 4)
            .sum();
    RadialEquation equation =
        RadialEquation.of(
            FREE,
            MESH,
            RadialEquation.Boundary.OUTGOING,
            new double[][] {wave(2, r -> 1), wave(4, r -> 1)});
    assertThat(equation.solve(new Complex(KINETIC * k * k)).flux() * KINETIC * k / squares)
        .isCloseTo(1, within(1e-7));
  }
}
