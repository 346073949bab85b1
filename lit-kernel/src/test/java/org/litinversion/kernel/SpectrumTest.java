package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.forward.Sampling;

class SpectrumTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-150, 1e150})
  void aUniformChainHasItsStandingWaves(double unit) {
    int size = 300;
    double[] couplings = new double[size - 1];
    Arrays.fill(couplings, unit);
    List<Line> lines =
        Spectrum.ofLanczos(new double[size], couplings).times(3).relativeTo(-2 * unit).lines();
    for (int k = 0; k < size; k++) {
      double angle = Math.PI * (k + 1) / (size + 1);
      assertThat(lines.get(k).energy() / unit).isCloseTo(2 - 2 * Math.cos(angle), within(1e-13));
      assertThat(lines.get(k).strength())
          .isCloseTo(6 * Math.pow(Math.sin(angle), 2) / (size + 1), within(1e-13));
    }
  }

  @Test
  void aChainThatBreaksOffLeavesItsRestWithoutStrength() {
    assertThat(Spectrum.ofLanczos(new double[] {5, 0, 0}, new double[] {0, 1}).lines())
        .extracting(Line::strength)
        .containsExactly(0.0, 0.0, 1.0);
  }

  @Test
  void samplingChoosesAWidthThatHidesEvenLines() {
    double[] energies = new Interval(10, 70).points(31);
    double[] strengths = new double[31];
    Arrays.fill(strengths, 1);
    Problem problem = Sampling.of(Spectrum.ofLines(energies, strengths)).problem();
    assertThat(problem.threshold()).isEqualTo(8);
    // By Poisson summation the ripple is 2 exp(−2π σ_I/gap).
    assertThat(2 * Math.exp(-Math.PI * problem.transform().sigmaI())).isBetween(1e-5, 1e-3);
    assertThat(problem.transform().range().to()).isGreaterThan(70);
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedTypesStillWork() {
    // [[10, 4], [4, 16]] has the eigenvalues 8 and 18, with weights 4/5 and 1/5.
    Lanczos matrix = Lanczos.of(new double[] {10, 16, 99}, new double[] {4, 1}).first(2);
    assertThat(matrix.lines().get(0).transform(8, 2)).isCloseTo(0.2, within(1e-14));
    assertThat(matrix.transform(new double[] {8}, 10).value(0)).isCloseTo(0.009, within(1e-16));
    assertThat(org.litinversion.kernel.Vectors.norm(new double[] {3, 4})).isEqualTo(5);
  }
}
