package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.lines.TableLines;

/** Errors on which all rational fits agree must reach the band all the same. */
class HiddenErrorsTest {
  private static final Parallel SERIAL = new Parallel(Runnable::run);
  private static final double[] OMEGA = new Interval(0.02, 6).points(300);

  /** The half-width of the band over the error, both as L2 norms. */
  private static double width(Solution solution, Response truth) {
    Band band = solution.band().orElseThrow();
    Response half = w -> (band.upper().at(w) - band.lower().at(w)) / 2;
    Response error = w -> solution.continuum().at(w) - truth.at(w);
    return Vectors.norm(half.at(OMEGA)) / Vectors.norm(error.at(OMEGA));
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0.1, 40", "2, 0.08, 60", "2.5, 0.12, 50", "1, 0.06, 60"})
  void aGaussianAsNarrowAsTheGapsIsNotPassedOffAsAResonance(double at, double sigma, int steps) {
    Response truth =
        w -> KnownContinua.gamma(w) + 0.4 * Math.exp(-Math.pow((w - at) / sigma, 2) / 2);
    Spectrum chain = KnownContinua.chain(truth, steps);
    Solution solution =
        Continuation.withBase(KnownContinua.problem(chain), SERIAL).of(chain, Progress.none());
    assertThat(width(solution, truth)).isBetween(0.7, 10.0);
    if (Vectors.relativeDistance(solution.continuum().at(OMEGA), truth.at(OMEGA)) > 0.1) {
      assertThat(solution.warnings()).extracting(Warning::code).contains("sparse-lines");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void unevenBinsBehindATableAreAllowedFor(int seed) {
    Random random = new Random(seed);
    double[] edges =
        IntStream.range(0, 24)
            .mapToDouble(i -> i == 0 ? 0 : 0.22 * (i + random.nextDouble(-0.2, 0.2)))
            .toArray();
    double[] below = Arrays.stream(edges).map(k -> Gamma.regularizedGammaP(1.5, k * k)).toArray();
    List<Line> bins =
        IntStream.range(1, edges.length)
            .mapToObj(
                i -> Line.of(Math.pow((edges[i - 1] + edges[i]) / 2, 2), below[i] - below[i - 1]))
            .toList();
    Problem table = Problem.of(Lorentz.ofLines(bins, new Interval(-1, 9).points(201), 0.6), 0);
    Solution solution =
        Continuation.withBase(table, SERIAL)
            .of(TableLines.of(table, Progress.none()), Progress.none());
    assertThat(width(solution, KnownContinua::gamma)).isBetween(1.0, 15.0);
  }
}
