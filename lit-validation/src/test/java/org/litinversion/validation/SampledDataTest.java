package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.litinversion.api.Band;
import org.litinversion.api.Bounds;
import org.litinversion.api.FittedLine;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Samples;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;
import org.litinversion.validation.internal.samples.MarkovChain;
import org.litinversion.validation.internal.samples.NoiseKind;
import org.litinversion.validation.internal.samples.SampledPeak;

/** Bands, bounds, the audit and lines, when the covariance comes from few samples. */
class SampledDataTest {
  private static final Lit LIT = Lit.create();

  private static SampledPeak peak(NoiseKind kind, int count) {
    return new SampledPeak(new MarkovChain(kind, 0.01, 0.5), count);
  }

  private static boolean holdsTheTruth(Problem problem) {
    Weighing rows = Weighings.of(problem).forBounds(0.95);
    double[] off = Arrays.stream(problem.data().positions()).map(SampledPeak::laplace).toArray();
    Vectors.addScaled(off, -1, rows.values());
    double[] white = rows.whiten(off);
    return new ChiSquaredDistribution(null, white.length)
            .cumulativeProbability(Vectors.dot(white, white))
        < 0.95;
  }

  /** 190 of 200 are expected, give or take 3. */
  @ParameterizedTest
  @CsvSource({"WHITE, 30", "EXPONENTIAL, 30", "COMMON, 30", "SMOOTH, 30", "EXPONENTIAL, 160"})
  void theRegionOfTheBoundsHasItsConfidence(NoiseKind kind, int count) {
    assertThat(
            IntStream.range(0, 200)
                .filter(seed -> holdsTheTruth(peak(kind, count).inImaginaryTime(seed)))
                .count())
        .isBetween(184L, 198L);
  }

  @ParameterizedTest
  @EnumSource(NoiseKind.class)
  void fewerSamplesThanPointsGiveATrueBandAndNoWarning(NoiseKind kind) {
    int inside = 0;
    double[] omega = new Interval(14, 92).points(40);
    List<Problem> problems =
        List.of(
            peak(kind, 30).inImaginaryTime(1),
            peak(kind, 30).asTable(Kernel.LORENTZ, 2),
            peak(kind, 30).asTable(Kernel.GAUSS, 3));
    for (Problem problem : problems) {
      Result result = LIT.inversion("auto").apply(problem);
      assertThat(result.audit().contradictions()).isEmpty();
      Band band = result.band().orElseThrow();
      for (double at : omega) {
        double truth = SampledPeak.RESPONSE.at(at);
        inside += band.lower().at(at) <= truth && truth <= band.upper().at(at) ? 1 : 0;
      }
    }
    assertThat(inside / 120.0).isGreaterThan(0.85);
  }

  @Test
  void aNoisyCovarianceGivesTrueBoundsOrElseIsNamed() {
    List<Weight> below = List.of(Weight.one().over(10, 50));
    int named = 0;
    for (int seed = 0; seed < 6; seed++) {
      Problem problem =
          new SampledPeak(new MarkovChain(NoiseKind.EXPONENTIAL, 0.01, 0), 64)
              .asTable(Kernel.LORENTZ, seed);
      Bounds bounds = Steps.bounds(below).apply(problem).get(0);
      assertThat(SampledPeak.below(50)).isBetween(bounds.lower(), bounds.upper());
      assertThat(bounds.upper() - bounds.lower()).isLessThan(0.3);
      Transform table = problem.transform();
      Problem believed =
          problem.withTransform(table.withCovariance(table.covariance().orElseThrow()));
      Bounds naive = Steps.bounds(below).apply(believed).get(0);
      if (Stream.concat(
              Stream.of(naive.reason()),
              LIT.inversion("auto").apply(believed).warnings().stream().map(Warning::message))
          .anyMatch(message -> message.contains("state their number"))) {
        named++;
      } else {
        assertThat(naive.contains(SampledPeak.below(50))).isTrue();
      }
    }
    assertThat(named).isGreaterThanOrEqualTo(3);
  }

  @Test
  void theAuditStillFindsAWrongThreshold() {
    Problem problem = peak(NoiseKind.EXPONENTIAL, 30).asTable(Kernel.LORENTZ, 1);
    assertThat(LIT.inversion("auto").apply(Problem.of(problem.data(), 20)).warnings())
        .extracting(Warning::code)
        .contains("misfit");
  }

  @ParameterizedTest
  @CsvSource({"WHITE, 20", "COMMON, 20", "EXPONENTIAL, 20", "EXPONENTIAL, 200"})
  void theErrorsOfALineAreTrue(NoiseKind kind, int count) {
    double[] tau = new Interval(1, 32).points(32);
    double[] exact = Arrays.stream(tau).map(t -> Math.exp(-0.4 * t) + Math.exp(-0.9 * t)).toArray();
    int seeds = 60;
    double square = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Samples samples = Samples.of(new MarkovChain(kind, 0.01, 0.3).draw(exact, count, seed));
      FittedLine lowest =
          Steps.correlatorLines()
              .apply(
                  ImaginaryTime.laplace(tau, samples.mean())
                      .withCovariance(samples.covariance(), samples.independent()))
              .lines()
              .get(0);
      square += Math.pow((lowest.energy() - 0.4) / lowest.energyError(), 2) / seeds;
    }
    assertThat(Math.sqrt(square)).isBetween(0.65, 1.2);
  }
}
