package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.FittedLine;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;

class CorrelatorLinesTest {
  private static final double[] TAU = new Interval(1, 30).points(30);

  /** The k-th line has the strength k. */
  private static double[] laplace(double[] tau, double... energies) {
    return Arrays.stream(tau)
        .map(
            t ->
                IntStream.range(0, energies.length)
                    .mapToDouble(k -> (k + 1) * Math.exp(-energies[k] * t))
                    .sum())
        .toArray();
  }

  private static double[] share(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static CorrelatorLines fit(ImaginaryTime data) {
    return CorrelatorLines.of(data, Progress.none());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 1e6})
  void findsExactLinesOfEitherSignInAnyUnit(double unit) {
    double[] energies = {-0.3, 0.1, 0.2, 0.9};
    double[] values = laplace(TAU, energies);
    List<FittedLine> lines =
        fit(ImaginaryTime.laplace(share(1 / unit, TAU), values).withErrors(share(1e-7, values)))
            .lines();
    assertThat(lines).hasSize(4);
    for (int k = 0; k < 4; k++) {
      assertThat(lines.get(k).energy() / unit).isCloseTo(energies[k], withinPercentage(1e-3));
      assertThat(lines.get(k).strength()).isCloseTo(k + 1, withinPercentage(1e-3));
    }
  }

  /** ln E(τ) is then a straight line with equal errors. */
  @Test
  void oneLineHasTheErrorsOfAStraightLineFit() {
    double[] values = laplace(TAU, 0.4);
    FittedLine line =
        fit(ImaginaryTime.laplace(TAU, values).withErrors(share(0.01, values))).lines().get(0);
    double spread = 30 * (30 * 30 - 1) / 12.0;
    assertThat(line.energyError()).isCloseTo(0.01 / Math.sqrt(spread), withinPercentage(0.1));
    assertThat(line.strengthError())
        .isCloseTo(0.01 * Math.sqrt(1 / 30.0 + 15.5 * 15.5 / spread), withinPercentage(0.1));
  }

  @Test
  void theErrorsOfThermalLinesAreTrueUnderACovariance() {
    double[] energies = {0.3, 0.8};
    double[] exact = laplace(TAU, energies);
    double[] mirrored = laplace(Arrays.stream(TAU).map(t -> 32 - t).toArray(), energies);
    Arrays.setAll(exact, i -> exact[i] + mirrored[i]);
    double[][] matrix = new double[30][30];
    for (int i = 0; i < 30; i++) {
      for (int j = 0; j < 30; j++) {
        matrix[i][j] = 1e-5 * exact[i] * exact[j] * Math.pow(0.9, Math.abs(i - j));
      }
    }
    Random random = new Random(2);
    int seeds = 100;
    int right = 0;
    double[] squares = new double[4];
    for (int seed = 0; seed < seeds; seed++) {
      double[] values = new double[30];
      double noise = random.nextGaussian();
      for (int i = 0; i < 30; i++) {
        noise = 0.9 * noise + Math.sqrt(0.19) * random.nextGaussian();
        values[i] = exact[i] + Math.sqrt(matrix[i][i]) * noise;
      }
      List<FittedLine> lines =
          fit(ImaginaryTime.thermal(32, TAU, values).withCovariance(matrix)).lines();
      if (lines.size() == 2) {
        right++;
        for (int k = 0; k < 2; k++) {
          FittedLine line = lines.get(k);
          squares[k] += Math.pow((line.energy() - energies[k]) / line.energyError(), 2);
          squares[k + 2] += Math.pow((line.strength() - (k + 1)) / line.strengthError(), 2);
        }
      }
    }
    assertThat(right).isGreaterThanOrEqualTo(97);
    for (double sum : squares) {
      assertThat(Math.sqrt(sum / right)).isBetween(0.7, 1.2);
    }
  }

  @Test
  void anOscillatingStateIsAMisfitAndNegativeDataHaveNoLine() {
    double[] values = laplace(TAU, 0.4);
    double[] errors = share(1e-3, values);
    assertThat(fit(ImaginaryTime.laplace(TAU, share(-1, values)).withErrors(errors)).lines())
        .isEmpty();
    Arrays.setAll(values, i -> values[i] + 0.1 * Math.pow(-0.5, TAU[i]));
    assertThat(fit(ImaginaryTime.laplace(TAU, values).withErrors(errors)).fits()).isFalse();
  }
}
