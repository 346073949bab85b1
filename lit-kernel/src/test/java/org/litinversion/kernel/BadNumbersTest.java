package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.WeightedGram;

/** Numbers that the libraries behind the kernel would take, or refuse in their own words. */
class BadNumbersTest {
  @Test
  void interpolationRefusesRepeatedMissingAndEndlessPoints() {
    double[] three = {1, 2, 3};
    for (BiFunction<double[], double[], Response> through :
        List.<BiFunction<double[], double[], Response>>of(
            Interpolation::spline, Interpolation::polynomial)) {
      assertThatThrownBy(() -> through.apply(new double[] {1, 2, 2}, three).at(0))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("2.0 follows 2.0");
      assertThatThrownBy(() -> through.apply(three, new double[] {1, 2}).at(0))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("2 values for 3 points");
      assertThatThrownBy(() -> through.apply(three, new double[] {1, Double.NaN, 3}).at(0))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("NaN at 2.0");
    }
    assertThatThrownBy(() -> Interpolation.spline(new double[] {-1e20, 1, 2}, three))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too close");
  }

  @Test
  void aMatrixThatIsNotFiniteHasNoFactor() {
    double[][] rows = {{1, 0}, {1, 1}};
    assertThat(WeightedGram.of(rows, new double[] {1, 1}, 1)).isPresent();
    assertThat(WeightedGram.of(rows, new double[] {1, Double.NaN}, 1)).isEmpty();
    assertThat(WeightedGram.of(rows, new double[] {1, 1}, Double.POSITIVE_INFINITY)).isEmpty();
  }
}
