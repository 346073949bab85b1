package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;

/** Neither noise nor a declared line is a ripple. Peaks of half width γ widen σ_I = 1 to 1 + γ. */
class FalseRippleTest {
  private static final int SEEDS = 30;

  private static double peaks(double x) {
    return 1 / (Math.pow(x - 4, 2) + 5) + 0.5 / (Math.pow(x - 11, 2) + 9);
  }

  private static Transform noisy(
      DoubleUnaryOperator exact, double step, DoubleUnaryOperator error, boolean stated, int seed) {
    Random random = new Random(7919L * seed);
    double[] x = new Interval(-5, 25).points(1 + (int) Math.round(30 / step));
    double[] values = Arrays.stream(x).map(exact).toArray();
    double[] errors = Arrays.stream(values).map(error).toArray();
    Arrays.setAll(values, i -> values[i] + errors[i] * random.nextGaussian());
    Transform data = Transform.of(x, 1, values);
    return stated ? data.withErrors(errors) : data;
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1e-3, false", "0.5, 1e-2, true", "0.4, 1e-4, false", "0.25, 1e-3, true"})
  void noiseThatFollowsLIsNone(double step, double size, boolean stated) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Transform data = noisy(FalseRippleTest::peaks, step, l -> size * l, stated, seed);
      assertThat(DataErrors.of(data).ripple().sizes()).as("seed " + seed).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 6e-3", "0.25, 6e-3", "0.25, 2e-4"})
  void constantErrorsMakeNoLinesInTheTails(double step, double error) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Ripple ripple =
          DataErrors.of(noisy(FalseRippleTest::peaks, step, l -> error, true, seed)).ripple();
      assertThat(ripple.sizes()).as("seed " + seed).isEmpty();
      assertThat(ripple.bareLines()).as("seed " + seed).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 10", "0.25, 10", "0.25, 1000"})
  void aDeclaredLineIsNoneHoweverStrong(double step, double strength) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Transform data =
          noisy(
              x -> peaks(x) + strength / (Math.pow(x + 0.75, 2) + 1),
              step,
              l -> 1e-4 * l,
              true,
              seed);
      Problem problem = Problem.of(data, 0);
      Problem declared =
          seed % 2 == 0 ? problem.withPole(-0.75) : problem.withKnownLine(-0.75, strength);
      assertThat(DataErrors.of(declared).ripple().sizes()).as("seed " + seed).isEmpty();
    }
  }

  /** A comb of spacing 1 has L ∝ 1/(cosh 2π − cos 2πσ_R), and so a ripple of √2 exp(−2π). */
  @Test
  void aTrueRippleIsSeenThroughNoiseAndBesideAPole() {
    DoubleUnaryOperator comb = x -> 100 / (Math.cosh(2 * Math.PI) - Math.cos(2 * Math.PI * x));
    Transform data =
        noisy(
            x -> comb.applyAsDouble(x) + 2 / (Math.pow(x + 4, 2) + 1), 0.1, l -> 1e-6 * l, true, 1);
    double[] sizes = DataErrors.of(Problem.of(data, 0).withPole(-4)).ripple().sizes();
    assertThat(sizes[200]).isCloseTo(Math.sqrt(2) * Math.exp(-2 * Math.PI), withinPercentage(15));
  }

  @Test
  void strongWhiteNoiseIsNotTakenForCorrelated() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Noise noise = Noise.of(noisy(FalseRippleTest::peaks, 0.125, l -> 0.03 * l, false, seed));
      assertThat(noise.length()).as("seed " + seed).isZero();
    }
  }

  @Test
  void linesOnSparseRowsAreNotTakenForCorrelatedNoise() {
    DoubleUnaryOperator lines =
        x -> DoubleStream.of(0, 9, 20).map(energy -> 1 / (Math.pow(x - energy, 2) + 1)).sum();
    DataErrors errors = DataErrors.of(noisy(lines, 0.5, l -> 0, false, 0));
    assertThat(errors.noises().get(0).length()).isZero();
    assertThat(errors.ripple().bareLines()).isEqualTo(3);
  }
}
