package org.litinversion.spectra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;

/** Gauss's rule for the gamma density, whose few lines stand for a smooth continuum. */
class BaseFitTest {
  private static final GammaDistribution GAMMA = new GammaDistribution(2.5, 1);
  private static final double[] K = new Interval(0.3, 2.7).points(25);
  private static final double[] TRUTH = Arrays.stream(K).map(k -> GAMMA.density(k * k)).toArray();

  private static List<Line> rule(int count, double factor) {
    return Spectrum.ofLanczos(
            IntStream.range(0, count).mapToDouble(k -> 2 * k + 2.5).toArray(),
            IntStream.range(1, count).mapToDouble(k -> Math.sqrt(k * (k + 1.5))).toArray())
        .lines()
        .stream()
        .map(line -> Line.of(line.energy(), factor * line.strength()))
        .toList();
  }

  private static Estimate of(List<Line> lines, OptionalDouble exponent) {
    return BaseFit.of(lines, exponent, K, new Parallel(Runnable::run), Progress.none());
  }

  @ParameterizedTest
  @CsvSource({"4, 0.2", "10, 0.05", "60, 0.01"})
  void moreLinesGiveASmallerErrorAndTheBandHoldsIt(int count, double most) {
    Estimate fit = of(rule(count, 1), OptionalDouble.of(1.5));
    assertThat(Vectors.relativeDistance(fit.mean(), TRUTH)).isLessThan(most);
    double[] deviation = fit.deviation();
    assertThat(
            IntStream.range(0, K.length)
                .filter(i -> Math.abs(fit.mean()[i] - TRUTH[i]) < 1.96 * deviation[i]))
        .hasSizeGreaterThan(21);
  }

  @Test
  void anUnknownExponentIsFitted() {
    assertThat(Vectors.relativeDistance(of(rule(60, 1), OptionalDouble.empty()).mean(), TRUTH))
        .isLessThan(0.02);
  }

  @Test
  void negativeLinesGiveANegativeResponse() {
    assertThat(
            Vectors.relativeDistance(
                of(rule(60, -1e30), OptionalDouble.of(1.5)).mean(), Vectors.scaled(-1e30, TRUTH)))
        .isLessThan(0.01);
  }
}
