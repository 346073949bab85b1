package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
  /** Independent columns of variance 1, whose autocorrelation at a lag t is memory^t. */
  private static double[][] chain(int count, int points, double memory) {
    Random random = new Random(3);
    double[][] rows = new double[count][points];
    Arrays.setAll(rows[0], i -> random.nextGaussian());
    for (int t = 1; t < count; t++) {
      double[] before = rows[t - 1];
      Arrays.setAll(
          rows[t],
          i -> memory * before[i] + Math.sqrt(1 - memory * memory) * random.nextGaussian());
    }
    return rows;
  }

  @Test
  void givesTheMeanAndItsCovariance() {
    Samples samples = Samples.of(new double[][] {{1, 10}, {3, 4}, {2, 10}});
    assertThat(samples.mean()).containsExactly(2, 8);
    assertThat(samples.covariance()[0]).containsExactly(new double[] {1.0 / 3, -1}, within(1e-14));
    assertThat(samples.covariance()[1]).containsExactly(new double[] {-1, 4}, within(1e-14));
    assertThat(samples.independent()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "200, 0, false",
    "20000, 0, false",
    "150, 0.5, false",
    "20000, 0.5, true",
    "20000, 0.95, true"
  })
  void findsTheAutocorrelationTimeAndBinsALongChain(int count, double memory, boolean binned) {
    Samples samples = Samples.of(chain(count, 20, memory));
    assertThat(samples.autocorrelationTime())
        .isCloseTo((1 + memory) / (1 - memory) / 2, withinPercentage(20));
    assertThat(samples.binSize() > 1).isEqualTo(binned);
    assertThat(samples.warnings()).isEmpty();
  }

  @Test
  void findsOneSlowModeUnderFastNoise() {
    int count = 40_000;
    double[][] rows = chain(count, 30, 0);
    double[][] slow = chain(count, 1, 0.98);
    for (int t = 0; t < count; t++) {
      for (int i = 0; i < 30; i++) {
        rows[t][i] += 0.1 * slow[count - 1 - t][0];
      }
    }
    double ofTheSum =
        Arrays.stream(Samples.of(rows).covariance()).flatMapToDouble(Arrays::stream).sum();
    assertThat(ofTheSum).isCloseTo((30 + 900 * 0.01 * 99) / count, withinPercentage(35));
  }

  @Test
  void warnsOfAChainThatStillDrifts() {
    double[][] rows = chain(300, 10, 0);
    for (int t = 0; t < rows.length; t++) {
      for (int i = 0; i < 10; i++) {
        rows[t][i] += 5 * Math.exp(-t / 100.0);
      }
    }
    assertThat(Samples.of(rows).warnings())
        .extracting(Warning::code)
        .containsExactly("samples-correlated");
  }

  private static void refuses(String cause, double[]... rows) {
    assertThatThrownBy(() -> Samples.of(rows))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatHasNoCovariance() {
    refuses("no samples");
    refuses("single sample", new double[] {1, 2});
    refuses("sample 2 has 1 values", new double[] {1, 2}, new double[] {1});
    refuses("column 2 of the samples is constant", new double[] {1, 0.1}, new double[] {2, 0.1});
    refuses("sample 2 holds NaN", new double[] {1, 2}, new double[] {2, Double.NaN});
  }

  @Test
  void theNumberOfSamplesFollowsItsCovariance() {
    double[] grid = {0, 1, 2};
    double[][] matrix = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Interval part = new Interval(0, 1);
    Transform table = Transform.of(grid, 1, grid).withCovariance(matrix, 9);
    assertThat(table.times(2).restrict(part).withKernel(Kernel.GAUSS).samples()).hasValue(9);
    assertThat(
            Transform.join(List.of(table, Transform.of(grid, 2, grid).withCovariance(matrix, 5)))
                .samples())
        .hasValue(5);
    assertThat(table.withErrors(new double[] {1, 1, 1}).samples()).isEmpty();
    ImaginaryTime correlator = ImaginaryTime.laplace(grid, grid).withCovariance(matrix, 9);
    assertThat(correlator.withValues(grid).restrict(part).samples()).hasValue(9);
    assertThat(correlator.withCovariance(matrix).samples()).isEmpty();
    assertThatThrownBy(() -> table.withCovariance(matrix, 1)).hasMessageContaining("two samples");
  }
}
