package org.litinversion.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Stated;

/** What a problem asks of data that are no table, and the lengths that follow from them. */
class DataTest {
  /** Three rows, with a resolution of 1 + ω from 0 to 99. */
  private static class Three implements Data {
    @Override
    public String kind() {
      return "three";
    }

    @Override
    public double[] values() {
      return new double[] {3, 2, 1};
    }

    @Override
    public Optional<double[][]> covariance() {
      return Optional.of(new double[][] {{4, 1, 0}, {1, 9, 0}, {0, 0, 16}});
    }

    @Override
    public double[] ofLine(double omega) {
      return new double[] {1, 1 / (1 + omega), Math.exp(-omega)};
    }

    @Override
    public Interval range() {
      return new Interval(0, 99);
    }

    @Override
    public double resolution(double omega) {
      return 1 + omega;
    }
  }

  private static void assertRefused(Data data, String... words) {
    assertThatThrownBy(() -> Problem.of(data, 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aProblemKeepsThemAndInventsNoTable() {
    Data data = new Three();
    Problem problem = Problem.of(data, 2).withPole(-1).withTotal(3).asSigned();
    assertThat(problem.data()).isSameAs(data);
    assertThat(problem.covered()).isEqualTo(new Interval(2, 99));
    assertThat(Stated.errors(data)).containsExactly(2, 3, 4);
    assertThat(data.positions()).containsExactly(1, 2, 3);
    assertThatThrownBy(problem::transform).hasMessageContainingAll("three", "table of L");
    assertThatThrownBy(() -> problem.withPole(-2)).hasMessageContaining("too few points");
  }

  @Test
  void otherValuesKeepAllElse() {
    Data other = new Three().withValues(new double[] {5, 6, 7});
    assertThat(other.values()).containsExactly(5, 6, 7);
    assertThat(Stated.errors(other)).containsExactly(2, 3, 4);
    assertThat(other.ofLine(1)[1]).isEqualTo(0.5);
    assertThatThrownBy(() -> other.withValues(new double[2])).hasMessageContaining("2 values");
  }

  @Test
  void aTableIsOneKind() {
    Data table = Transform.of(new double[] {1, 5}, 2, new double[] {3, 4});
    assertThat(table.ofLine(1)).containsExactly(1 / 4.0, 1 / 20.0);
    assertThat(table.resolution(70)).isEqualTo(2);
    assertThat(table.kind()).isEqualTo("lorentz");
  }

  @Test
  void faultyDataAreRefusedByTheirFault() {
    assertRefused(
        new Three() {
          @Override
          public Optional<double[][]> covariance() {
            return Optional.empty();
          }
        },
        "three",
        "need errors or a covariance");
    assertRefused(
        new Three() {
          @Override
          public Optional<double[]> errors() {
            return Optional.of(new double[] {2, 9, 4});
          }
        },
        "contradict their covariance",
        "row = 2");
    assertRefused(
        new Three() {
          @Override
          public double[] values() {
            return new double[] {1, Double.NaN, 1};
          }
        },
        "three",
        "finite",
        "row = 2");
    assertRefused(
        new Three() {
          @Override
          public Optional<Interval> support() {
            return Optional.of(new Interval(1, 200));
          }
        },
        "the threshold",
        "outside the support");
  }

  @Test
  void theWidthsAreTheIntegralOfTheInverseResolution() {
    Scales scales = Scales.of(Problem.of(new Three(), 0));
    assertThat(scales.widths()).isCloseTo(Math.log(100), withinPercentage(5));
    assertThat(scales.at(-5)).isEqualTo(1);
    assertThat(scales.smoothOver(1000)).isEqualTo(901);
    assertThat(scales.split(new double[] {0, 4, 8}, 1)).containsExactly(0, 1, 2, 4, 8);
  }

  @Test
  void thoseOfATableAreExact() {
    double[] sigmaR = new Interval(-3, 70).points(30);
    Scales scales = Scales.of(Problem.of(Transform.of(sigmaR, 0.7, sigmaR), 0.1));
    assertThat(scales.typical()).isEqualTo(0.7);
    assertThat(scales.split(new double[] {1, 1.35, 1.7}, 0.5)).hasSize(3);
  }
}
