package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ImaginaryTimeTest {
  private static final double[] TAU = new Interval(0, 4).points(21);
  private static final double[] VALUES =
      Arrays.stream(TAU).map(t -> Math.exp(-3 * t) / Math.pow(1 + t, 2)).toArray();
  private static final ImaginaryTime DATA = ImaginaryTime.laplace(TAU, VALUES);

  @Test
  void aLineDecaysAndComesBackUnderTheThermalKernel() {
    assertThat(DATA.ofLine(2)[5]).isCloseTo(Math.exp(-2), within(1e-15));
    ImaginaryTime thermal = ImaginaryTime.thermal(4, TAU, VALUES);
    assertThat(thermal.ofLine(2)[5]).isCloseTo(Math.exp(-2) + Math.exp(-6), within(1e-15));
    assertThat(DoubleStream.of(thermal.ofLine(1e20)).sum()).isEqualTo(2);
    assertThat(thermal.parameters()).containsEntry("beta", 4.0);
  }

  @Test
  void theRangeFollowsTheThresholdAndTheMeanEnergy() {
    // The values are those of x exp(−x) above 3, whose mean x is 2.
    Interval range = Problem.of(DATA, 3).data().range();
    assertThat(range.from()).isEqualTo(3);
    assertThat(range.length()).isCloseTo(12, withinPercentage(6));
  }

  @Test
  void aPartAndAMultipleKeepTheirCovariance() {
    double[][] matrix = new double[21][21];
    for (int i = 0; i < 21; i++) {
      Arrays.fill(matrix[i], 1);
      matrix[i][i] = 2 + i;
    }
    ImaginaryTime part = DATA.withCovariance(matrix, 50).restrict(new Interval(0.3, 0.7)).times(-2);
    assertThat(part.values()).containsExactly(-2 * VALUES[2], -2 * VALUES[3]);
    assertThat(part.covariance().orElseThrow()).isDeepEqualTo(new double[][] {{16, 4}, {4, 20}});
    assertThat(part.errors().orElseThrow()[0]).isEqualTo(4);
    assertThat(part.samples()).hasValue(50);
  }

  @Test
  void whatMakesNoCorrelatorIsRefused() {
    assertThatThrownBy(() -> ImaginaryTime.thermal(3, TAU, VALUES))
        .hasMessageContaining("from 0 to beta");
    assertThatThrownBy(() -> ImaginaryTime.thermal(0, TAU, VALUES))
        .hasMessageContaining("positive");
    assertThatThrownBy(() -> ImaginaryTime.laplace(new double[] {-1, 1}, new double[2]))
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> ImaginaryTime.laplace(new double[] {1, 1}, new double[2]))
        .hasMessageContaining("ascend");
    assertThatThrownBy(() -> DATA.withErrors(new double[21])).hasMessageContaining("positive");
    assertThatThrownBy(() -> DATA.restrict(new Interval(5, 6)))
        .hasMessageContaining("fewer than two");
    assertThatThrownBy(() -> Problem.of(DATA.restrict(new Interval(0, 1)), 3))
        .hasMessageContaining("cannot be estimated from 6");
    assertThatThrownBy(() -> Problem.of(ImaginaryTime.thermal(4, TAU, VALUES), 0).withPole(-1))
        .hasMessageContaining("cannot be negative");
  }
}
