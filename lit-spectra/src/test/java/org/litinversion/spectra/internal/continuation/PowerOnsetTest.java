package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Parallel;

class PowerOnsetTest {
  private static final Measure MEASURE = KnownContinua.measure(KnownContinua.comb(10));
  private static final Nodes NODES = Nodes.of(MEASURE, List.of());

  private static PowerOnset of(double exponent, Response mean) {
    return PowerOnset.of(
        OptionalDouble.of(exponent), NODES.map(i -> mean.at(NODES.k(i))), NODES, MEASURE);
  }

  @Test
  void aCurveThatFollowsTheLawIsLeftAlone() {
    assertThat(of(1.5, k -> k * k * k * (1 - k)).node()).isEqualTo(1);
  }

  /** A rational function starts as k, and the slope a²/(k² + a²) of this one is 0.05 at 4.4 a. */
  @Test
  void aStepIsRestoredFromWhereTheCurveLevelsOff() {
    Response rounded = k -> k / Math.hypot(k, 0.01);
    assertThat(of(0, rounded).before(rounded).at(0)).isCloseTo(Math.sqrt(0.95), within(0.003));
  }

  private static Solution unstated(Response response) {
    Spectrum chain = KnownContinua.chain(response, 50);
    return Continuation.withBase(KnownContinua.problem(chain), new Parallel(Runnable::run))
        .of(chain, Progress.none());
  }

  @Test
  void aStepIsFoundWhenNoExponentIsStated() {
    Solution solution = unstated(w -> Math.exp(-w));
    assertThat(solution.continuum().at(1e-9)).isCloseTo(1, within(0.1));
    assertThat(solution.settings()).extracting(Setting::name).contains("onset");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.01, 0.1, 1})
  void aVirtualStateIsNoStep(double depth) {
    Solution solution = unstated(w -> Math.sqrt(w) / (w + depth) * Math.exp(-w));
    assertThat(solution.continuum().at(0)).isZero();
    assertThat(solution.settings()).extracting(Setting::name).doesNotContain("onset");
  }

  @Test
  void itEndsAtTheLowestLineAtTheLatest() {
    assertThat(of(5, k -> Math.exp(k)).end()).isBetween(0.1 - 1.0 / 320 - 1e-12, 0.1 + 1e-12);
  }
}
