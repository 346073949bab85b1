package org.litinversion.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** What the data hardly resolve: strength beyond their end, and the first part of a resolution. */
class EdgesTest {
  private static final Response BULK = x -> x * x * Math.exp(-x / 4) / 64;

  private static double gauss(double x, double centre, double width) {
    return Math.exp(-Math.pow((x - centre) / width, 2) / 2) / width / Math.sqrt(2 * Math.PI);
  }

  private static Solution invert(Transform exact, double noise, int seed) {
    Random random = new Random(seed);
    Transform rows =
        exact
            .withValues(
                Arrays.stream(exact.values())
                    .map(l -> l * (1 + noise * random.nextGaussian()))
                    .toArray())
            .withErrors(Vectors.scaled(noise, exact.values()));
    return new AutoMethod().invert(Problem.of(rows, 0), Options.none(), Progress.none());
  }

  private static Solution upTo55(Response truth, int seed) {
    return invert(
        Lorentz.ofResponse(truth, 0, Double.POSITIVE_INFINITY, new Interval(-15, 55).points(71), 4),
        1e-3,
        seed);
  }

  private static void assertHolds(Solution solution, Response truth, double... omega) {
    Band band = solution.band().orElseThrow();
    for (double at : omega) {
      assertThat(truth.at(at)).isBetween(band.lower().at(at), band.upper().at(at));
    }
  }

  private static double total(Response response, double end) {
    return Grid.panels(Grid.edges(new Interval(0, end), 1, end)).integrate(response);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPeakBeyondTheDataDoesNotLeakIntoThem(int seed) {
    Response truth = x -> BULK.at(x) + 4 * gauss(x, 85, 4);
    Solution solution = upTo55(truth, seed);
    assertThat(total(solution.continuum(), 51)).isCloseTo(total(truth, 51), within(0.008));
    assertHolds(solution, truth, 40, 45, 50);
  }

  @Test
  void aFlankThatDoesReachIntoThemIsKept() {
    Response truth = x -> BULK.at(x) + 4 * gauss(x, 85, 14);
    assertHolds(upTo55(truth, 1), truth, 40, 45, 50);
  }

  @Test
  void aFallingTailKeepsItsNarrowBand() {
    Solution solution = upTo55(BULK, 1);
    assertHolds(solution, BULK, 50);
    assertThat(solution.band().orElseThrow().upper().at(50)).isLessThan(1.2 * BULK.at(50));
  }

  private static Solution nearTheThreshold(Response truth, int seed) {
    return invert(
        Lorentz.ofResponse(truth, 0, Double.POSITIVE_INFINITY, new Interval(-3, 15).points(91), 1),
        1e-3,
        seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aStepNeedsNoStatedExponent(int seed) {
    Response truth = x -> Math.pow(1 + x / 2, -3);
    Solution solution = nearTheThreshold(truth, seed);
    assertHolds(solution, truth, 0.01, 0.1);
    assertThat(solution.continuum().at(0.01)).isCloseTo(truth.at(0.01), withinPercentage(10));
  }

  @Test
  void aPWaveGetsNoStep() {
    assertThat(nearTheThreshold(x -> Math.pow(x, 1.5) * Math.exp(-x / 2), 1).continuum().at(0.001))
        .isLessThan(1e-3);
  }

  /** The mirror kernel sees a soft mode only through its strength times its energy. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theErrorOfASoftModeReachesItsStrength(int seed) {
    Response truth = x -> 20 * gauss(x, 0.05, 0.008) + gauss(x, 12, 3) * x * x / (x * x + 1);
    Solution solution =
        invert(
            new Forward(Kernel.MIRROR)
                .ofResponse(truth, 0, 60, new Interval(0.5, 40).points(80), 2),
            1e-5,
            seed);
    double error =
        Vectors.deviation(
            solution.band().orElseThrow().draws().stream()
                .mapToDouble(draw -> total(draw.response(), 38))
                .toArray());
    assertThat(total(solution.continuum(), 38)).isCloseTo(21, within(2 * error));
    assertThat(error).isLessThan(21);
  }
}
