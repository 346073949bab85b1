package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.Levels;

class ContinuumTest {
  @Test
  void aChainWithALevelGivesTheGammaDensityWithinItsBand() {
    List<Line> lines = new ArrayList<>(KnownContinua.gammaChain(60).times(3).lines());
    lines.add(Line.of(-2, 0.5));
    Spectrum spectrum = Spectrum.ofLines(lines);
    Problem problem = KnownContinua.problem(spectrum);
    Continuum continuum =
        Continuum.of(
            problem,
            Levels.of(problem, spectrum),
            Edge.NONE,
            true,
            new Parallel(Runnable::run),
            Progress.none());
    Response response = continuum.response();
    Band band = continuum.band();
    for (double omega = 0.25; omega < 5; omega += 0.25) {
      double truth = 3 * KnownContinua.gamma(omega);
      assertThat(response.at(omega)).isCloseTo(truth, within(1e-5));
      assertThat(truth).isBetween(band.lower().at(omega), band.upper().at(omega));
    }
    assertThat(continuum.uncertainty()).isCloseTo(0, within(1e-5));
    assertThat(continuum.lines().stream().mapToDouble(Line::strength).toArray())
        .containsExactly(new double[] {0.5}, within(1e-15));
  }
}
